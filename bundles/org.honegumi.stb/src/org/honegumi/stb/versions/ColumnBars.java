package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.core.xml.XmlWriter;
import org.honegumi.stb.versions.Bars.Kind;

/** Bars of columns: their forms, their positions along the column, and X-shaped bars. */
final class ColumnBars implements Conversion {
  private static final String CROSSED = "StbSecBarColumnXReinforced";
  private static final List<String> FORMS = ChangeRule.expand("{Rect,Circle}{Same,NotSame}");
  private static final List<String> OLD_POSITIONS = List.of("BASE", "TOP");
  private static final List<String> NEW_POSITIONS = List.of("BOTTOM", "TOP");

  @Override
  public void raise(XmlElement root, Findings findings) {
    XmlElement defaults = BarDefaults.ofColumns(root);
    for (String structure : Bars.STRUCTURES) {
      for (XmlElement section : Trees.sections(root, "StbSecColumn_" + structure)) {
        for (XmlElement old : section.children("StbSecBarArrangementColumn_" + structure)) {
          List<XmlElement> parts = parts(old, "StbSecBarColumn_" + structure + "_");
          List<XmlElement> cuts =
              parts.isEmpty()
                  ? List.of()
                  : new ColumnCutRaiser(section, old, defaults, findings).raise(parts);
          if (cuts.isEmpty()) {
            Bars.leaveOut("stb.bars-unclear", section, old, findings);
          } else {
            Trees.replace(section, old, List.of(assemble(old, parts, cuts)));
          }
        }
      }
    }
  }

  /** From foot to head; none if they do not make one of the forms. */
  private static List<XmlElement> parts(XmlElement old, String prefix) {
    List<XmlElement> parts = old.elements().stream().filter(part -> !part.is(CROSSED)).toList();
    if (parts.isEmpty() || FORMS.stream().noneMatch(form -> parts.getFirst().is(prefix + form))) {
      return List.of();
    }
    if (!parts.getFirst().name().endsWith("NotSame")) {
      return parts.size() == 1 ? parts : List.of();
    }
    Map<String, XmlElement> at = Trees.byPosition(parts, OLD_POSITIONS);
    return at == null || at.size() < 2 ? List.of() : OLD_POSITIONS.stream().map(at::get).toList();
  }

  /** The schema of 2.1.0 wants a pair of cuts twice over. Each holder takes one end's spacers. */
  private static XmlElement assemble(
      XmlElement old, List<XmlElement> parts, List<XmlElement> cuts) {
    String name = parts.getFirst().name().replaceFirst("_S?RC_", "");
    XmlElement raised = old.derive(old.name());
    for (XmlElement part : parts) {
      XmlElement holder = Trees.copy(part, part.derive(name), Bars.SPACERS);
      for (int i = 0; i < cuts.size(); i++) {
        XmlElement cut = cuts.get(i);
        XmlElement placed =
            cut.derive(name + cut.name())
                .set("pos", cuts.size() == 1 ? null : NEW_POSITIONS.get(i));
        cut.children().forEach(child -> placed.add(child.copy()));
        holder.add(Trees.copy(cut, placed, cut.attributeNames()));
      }
      raised.add(holder);
    }
    for (XmlElement crossed : old.children(CROSSED)) {
      XmlElement sized = crossed.derive(CROSSED).set("D_main", parts.getFirst().get("D_main"));
      raised.add(Trees.copy(crossed, sized, crossed.attributeNames()));
    }
    return raised;
  }

  @Override
  public void lower(XmlElement root) {
    for (String structure : Bars.STRUCTURES) {
      for (XmlElement section : Trees.sections(root, "StbSecColumn_" + structure)) {
        for (XmlElement newer : section.children("StbSecBarArrangementColumn_" + structure)) {
          Trees.replace(section, newer, lower(newer, structure).stream().toList());
        }
      }
    }
  }

  private static Optional<XmlElement> lower(XmlElement newer, String structure) {
    String form =
        FORMS.stream()
            .filter(one -> newer.child("StbSecBarColumn" + one) != null)
            .findFirst()
            .orElse("");
    List<XmlElement> holders = newer.children("StbSecBarColumn" + form);
    List<XmlElement> cuts = cuts(holders, form);
    XmlElement old = newer.derive(newer.name());
    List<XmlElement> covers = new ArrayList<>();
    for (XmlElement cut : cuts) {
      boolean isFoot = covers.isEmpty();
      XmlElement part =
          cut.derive("StbSecBarColumn_" + structure + "_" + form)
              .set("pos", cuts.size() == 1 ? null : OLD_POSITIONS.get(covers.size()));
      covers.add(cut.derive(old.name()));
      if (!new ColumnCutLowerer(part, covers.getLast()).lower(cut)) {
        return Optional.empty();
      }
      old.add(Trees.copy(isFoot ? holders.getFirst() : holders.getLast(), part, Bars.SPACERS));
    }
    if (cuts.isEmpty() || !addCrossed(newer, old)) {
      return Optional.empty();
    }
    Bars.copyLargest(covers, old, ColumnCutRaiser.COVERS);
    for (String name : List.of("kind_corner", "isSpiral")) {
      if (Trees.word(covers.getFirst(), name).equals(Trees.word(covers.getLast(), name))) {
        old.set(name, covers.getFirst().get(name));
      }
    }
    return Optional.of(old);
  }

  /** From foot to head; none if one is missing, or is given twice in different ways. */
  private static List<XmlElement> cuts(List<XmlElement> holders, String form) {
    List<XmlElement> all = holders.stream().flatMap(holder -> holder.elements().stream()).toList();
    List<XmlElement> cuts = new ArrayList<>();
    for (String position : form.endsWith("NotSame") ? NEW_POSITIONS : List.of("")) {
      List<XmlElement> there =
          all.stream().filter(cut -> Trees.word(cut, "pos").equals(position)).toList();
      if (there.stream().map(XmlWriter::compact).distinct().count() != 1) {
        return List.of();
      }
      cuts.add(there.getFirst());
    }
    return cuts;
  }

  /** False if they are not of the size of the main bars, as they are in 2.0. */
  private static boolean addCrossed(XmlElement newer, XmlElement old) {
    double main = Kind.of(old.elements().getFirst(), "_main").diameter();
    for (XmlElement crossed : newer.children(CROSSED)) {
      if (crossed.has("D_main") && Kind.of(crossed, "_main").diameter() != main) {
        return false;
      }
      old.add(crossed.copy().set("D_main", null));
    }
    return true;
  }
}
