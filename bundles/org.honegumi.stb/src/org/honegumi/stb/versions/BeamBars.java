package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.honegumi.core.xml.XmlElement;

/** Bars of beams: one arrangement with positions in 2.0, a row of arrangements in 2.1. */
final class BeamBars implements Conversion {
  /** The forms of 2.0 and their positions, by their number of stretches less one. */
  private static final List<String> FORMS = List.of("Same", "StartEnd", "ThreeTypes");

  private static final List<List<String>> POSITIONS =
      List.of(List.of(""), List.of("START", "END"), List.of("START", "CENTER", "END"));
  private static final List<String> COVERS =
      ChangeRule.expand(
          "{depth_cover_{left,right,top,bottom},interval,center_{top,bottom,interval}}");
  private static final String CROSSED = "StbSecBarBeamXReinforced";
  private static final List<String> CROSSED_COUNTS = List.of("N_main_top", "N_main_bottom");

  @Override
  public void raise(XmlElement root, Findings findings) {
    BarSwitches switches = new BarSwitches(root);
    for (String structure : Bars.STRUCTURES) {
      for (XmlElement section : Trees.sections(root, "StbSecBeam_" + structure)) {
        for (XmlElement old : section.children("StbSecBarArrangementBeam_" + structure)) {
          List<XmlElement> stretches = stretches(old, structure);
          if (stretches.isEmpty()) {
            Bars.leaveOut("stb.bars-unclear", section, old, findings);
            continue;
          }
          List<String> used = new ArrayList<>(COVERS);
          used.addAll(switches.raise(section, old, stretches.size()));
          Bars.noteUnused(old, used, findings);
          Trees.replace(section, old, raise(old, stretches, findings));
        }
      }
    }
  }

  /** From start to end; none if they do not make one of the forms. */
  private static List<XmlElement> stretches(XmlElement old, String structure) {
    List<XmlElement> parts = old.elements().stream().filter(part -> !part.is(CROSSED)).toList();
    int form = parts.size() - 1;
    if (form < 0
        || form >= FORMS.size()
        || !parts.getFirst().is("StbSecBarBeam_" + structure + "_" + FORMS.get(form))) {
      return List.of();
    }
    if (form == 0) {
      return parts;
    }
    Map<String, XmlElement> at = Trees.byPosition(parts, POSITIONS.get(form));
    return at == null ? List.of() : POSITIONS.get(form).stream().map(at::get).toList();
  }

  private static List<XmlElement> raise(
      XmlElement old, List<XmlElement> stretches, Findings findings) {
    List<XmlElement> raised = new ArrayList<>();
    for (XmlElement stretch : stretches) {
      XmlElement simple = Trees.copy(old, stretch.derive("StbSecBarBeamSimple"), COVERS);
      XmlElement arrangement =
          old.derive(old.name()).set("order", String.valueOf(raised.size() + 1));
      Trees.copy(stretch, arrangement, Bars.SPACERS).add(BeamStretch.raise(stretch, simple));
      Bars.noteUnused(stretch, BeamStretch.USED, findings);
      for (XmlElement crossed : old.children(CROSSED)) {
        // The schema of 2.1.0 takes a number here, and no name.
        long size = Math.round(Bars.Kind.of(stretch, "_main").diameter());
        XmlElement sized = crossed.derive(CROSSED).set("D_main", String.valueOf(size));
        arrangement.add(Trees.copy(crossed, sized, CROSSED_COUNTS));
      }
      raised.add(arrangement);
    }
    return raised;
  }

  @Override
  public void lower(XmlElement root) {
    BarSwitches switches = new BarSwitches(root);
    for (String structure : Bars.STRUCTURES) {
      for (XmlElement section : Trees.sections(root, "StbSecBeam_" + structure)) {
        List<XmlElement> stretches =
            Trees.byOrder(section.children("StbSecBarArrangementBeam_" + structure));
        if (!stretches.isEmpty() && stretches.size() <= FORMS.size()) {
          for (XmlElement old : lower(stretches, structure).stream().toList()) {
            switches.lower(section, old, stretches);
            Trees.replace(section, stretches.getFirst(), List.of(old));
          }
        }
        section.children().removeAll(stretches);
      }
    }
  }

  private static Optional<XmlElement> lower(List<XmlElement> stretches, String structure) {
    int form = stretches.size() - 1;
    XmlElement old = stretches.getFirst().derive(stretches.getFirst().name());
    List<XmlElement> simples = new ArrayList<>();
    for (XmlElement stretch : stretches) {
      XmlElement simple = BeamStretch.simpleOf(stretch);
      if (simple == null) {
        return Optional.empty();
      }
      XmlElement part =
          simple
              .derive("StbSecBarBeam_" + structure + "_" + FORMS.get(form))
              .set("pos", form == 0 ? null : POSITIONS.get(form).get(simples.size()));
      if (!BeamStretch.lower(simple, part) || !sharesCrossed(stretch, stretches.getFirst(), part)) {
        return Optional.empty();
      }
      simples.add(simple);
      old.add(Trees.copy(stretch, part, Bars.SPACERS));
    }
    for (XmlElement crossed : stretches.getFirst().children(CROSSED)) {
      old.add(Trees.copy(crossed, crossed.derive(CROSSED), CROSSED_COUNTS));
    }
    return Optional.of(Bars.copyLargest(simples, old, COVERS));
  }

  /** In 2.0 X-shaped bars run the whole length, in the size of the main bars. */
  private static boolean sharesCrossed(XmlElement stretch, XmlElement first, XmlElement part) {
    XmlElement crossed = stretch.child(CROSSED);
    XmlElement firstCrossed = first.child(CROSSED);
    if (crossed == null || firstCrossed == null) {
      return crossed == firstCrossed;
    }
    return Math.round(Bars.Kind.of(crossed, "_main").diameter())
            == Math.round(Bars.Kind.of(part, "_main").diameter())
        && CROSSED_COUNTS.stream()
            .allMatch(count -> Trees.whole(crossed, count) == Trees.whole(firstCrossed, count));
  }
}
