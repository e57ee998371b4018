package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.honegumi.core.xml.XmlElement;

/** Bars of beams, where all main bars are of one kind. Others are left to the residue. */
final class BeamBars implements Conversion {
  private static final List<String> STRUCTURES = List.of("RC", "SRC");

  /** The forms of 2.0 and their positions, by their number of stretches less one. */
  private static final List<String> FORMS = List.of("Same", "StartEnd", "ThreeTypes");

  private static final List<List<String>> POSITIONS =
      List.of(List.of(""), List.of("START", "END"), List.of("START", "CENTER", "END"));
  private static final List<String> LAYERS = List.of("1st", "2nd", "3rd");
  private static final Map<String, String> FACES = Map.of("TOP", "top", "BOTTOM", "bottom");
  private static final List<String> COVERS =
      ChangeRule.expand(
          "{depth_cover_{left,right,top,bottom},interval,center_{top,bottom,interval}}");
  private static final List<String> STIRRUPS =
      ChangeRule.expand("{{D,N,strength,pitch}_stirrup,{D,N,strength}_web}");
  private static final List<String> SPACERS = ChangeRule.expand("{D,strength,pitch}_bar_spacing");

  @Override
  public void raise(XmlElement root, Findings findings) {
    for (String structure : STRUCTURES) {
      for (XmlElement section : Trees.sections(root, "StbSecBeam_" + structure)) {
        for (XmlElement old : section.children("StbSecBarArrangementBeam_" + structure)) {
          List<XmlElement> raised = raise(old, structure);
          if (raised.isEmpty()) {
            findings.leftOut(old);
          }
          Trees.replace(section, old, raised);
        }
      }
    }
  }

  private static List<XmlElement> raise(XmlElement old, String structure) {
    List<XmlElement> stretches = old.elements();
    int form = stretches.size() - 1;
    if (form < 0
        || form >= FORMS.size()
        || !stretches.getFirst().is("StbSecBarBeam_" + structure + "_" + FORMS.get(form))
        || stretches.stream().anyMatch(BeamBars::hasSecondKind)) {
      return List.of();
    }
    Map<String, XmlElement> at = Trees.byPosition(stretches, POSITIONS.get(form));
    List<XmlElement> raised = new ArrayList<>();
    for (int i = 0; at != null && i <= form; i++) {
      XmlElement stretch = at.get(POSITIONS.get(form).get(i));
      XmlElement simple = stretch.derive("StbSecBarBeamSimple");
      Trees.copy(stretch, Trees.copy(old, simple, COVERS), STIRRUPS);
      addMainBars(stretch, simple);
      XmlElement arrangement = stretch.derive(old.name()).set("order", String.valueOf(i + 1));
      raised.add(Trees.copy(stretch, arrangement, SPACERS).add(simple));
    }
    return raised;
  }

  private static boolean hasSecondKind(XmlElement stretch) {
    return stretch.attributeNames().stream()
        .anyMatch(name -> name.startsWith("N_2nd_main") && !isNone(stretch, name));
  }

  /** A count that is absent, blank or 0. */
  static boolean isNone(XmlElement element, String count) {
    return Trees.word(element, count).matches("0*(\\.0*)?");
  }

  private static void addMainBars(XmlElement stretch, XmlElement simple) {
    for (String face : List.of("TOP", "BOTTOM")) {
      for (int layer = 0; layer < LAYERS.size(); layer++) {
        String count = "N_main_" + FACES.get(face) + "_" + LAYERS.get(layer);
        if (!isNone(stretch, count)) {
          XmlElement bars =
              stretch
                  .derive("StbSecBarBeamSimpleMain")
                  .set("pos", face)
                  .set("step", String.valueOf(layer + 1));
          simple.add(
              Trees.copy(
                  stretch, bars, List.of("D_main=D", "strength_main=strength", count + "=N")));
        }
      }
    }
  }

  @Override
  public void lower(XmlElement root) {
    for (String structure : STRUCTURES) {
      for (XmlElement section : Trees.sections(root, "StbSecBeam_" + structure)) {
        List<XmlElement> stretches =
            Trees.byOrder(section.children("StbSecBarArrangementBeam_" + structure));
        if (!stretches.isEmpty()
            && stretches.size() <= FORMS.size()
            && stretches.stream().allMatch(BeamBars::fitsOldForm)) {
          Trees.replace(section, stretches.getFirst(), List.of(lower(stretches, structure)));
        }
        section.children().removeAll(stretches);
      }
    }
  }

  private static boolean fitsOldForm(XmlElement stretch) {
    List<XmlElement> bars = stretch.select("StbSecBarBeamSimple", "StbSecBarBeamSimpleMain");
    List<String> counts = bars.stream().map(BeamBars::countName).distinct().toList();
    return counts.size() == bars.size()
        && !counts.contains("")
        && counts.containsAll(List.of("N_main_top_1st", "N_main_bottom_1st"))
        && bars.stream()
            .allMatch(
                one ->
                    Objects.equals(one.get("D"), bars.getFirst().get("D"))
                        && Objects.equals(one.get("strength"), bars.getFirst().get("strength")));
  }

  /** The attribute of 2.0 that counts a layer, or empty if there is none. */
  private static String countName(XmlElement bars) {
    String face = FACES.get(Trees.word(bars, "pos"));
    int step = Trees.whole(bars, "step");
    return face == null || step < 1 || step > LAYERS.size()
        ? ""
        : "N_main_" + face + "_" + LAYERS.get(step - 1);
  }

  private static XmlElement lower(List<XmlElement> stretches, String structure) {
    int form = stretches.size() - 1;
    XmlElement old = stretches.getFirst().derive(stretches.getFirst().name());
    for (int i = 0; i <= form; i++) {
      XmlElement simple = stretches.get(i).children("StbSecBarBeamSimple").getFirst();
      if (i == 0) {
        Trees.copy(simple, old, COVERS);
      }
      XmlElement stretch =
          simple
              .derive("StbSecBarBeam_" + structure + "_" + FORMS.get(form))
              .set("pos", form == 0 ? null : POSITIONS.get(form).get(i));
      for (XmlElement bars : simple.children("StbSecBarBeamSimpleMain")) {
        Trees.copy(
            bars, stretch, List.of("D=D_main", "strength=strength_main", "N=" + countName(bars)));
      }
      old.add(Trees.copy(stretches.get(i), Trees.copy(simple, stretch, STIRRUPS), SPACERS));
    }
    return old;
  }
}
