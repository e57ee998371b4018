package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.honegumi.core.xml.XmlElement;

/**
 * Beam sections. In 2.0 a section gives cuts by position, and each member its haunch and joint
 * lengths. In 2.1 a section is a row of pieces, and each member says where they end.
 */
final class BeamFigures implements Conversion {
  /** In mm: the length of a piece that a member lacks, as 2.1 allows no distance of 0. */
  static final double NEGLIGIBLE = 0.001;

  @Override
  public void raise(XmlElement root, Findings findings) {
    MemberLines lines = new MemberLines(root);
    Map<String, XmlElement> shapes = Trees.steelShapes(root);
    for (BeamFamily family : BeamFamily.values()) {
      Map<Integer, List<XmlElement>> members = membersBySection(root, family);
      BeamFigureRaiser raiser = new BeamFigureRaiser(family, lines, shapes, findings);
      for (XmlElement section : Trees.sections(root, family.sectionName())) {
        if (!raiser.raise(section, members.getOrDefault(Trees.whole(section, "id"), List.of()))) {
          root.select("StbModel", "StbSections").forEach(all -> all.children().remove(section));
        }
      }
    }
  }

  @Override
  public void lower(XmlElement root) {
    MemberLines lines = new MemberLines(root);
    for (BeamFamily family : BeamFamily.values()) {
      Map<Integer, List<XmlElement>> members = membersBySection(root, family);
      BeamFigureLowerer lowerer = new BeamFigureLowerer(family, lines);
      for (XmlElement section : Trees.sections(root, family.sectionName())) {
        lowerer.lower(section, members.getOrDefault(Trees.whole(section, "id"), List.of()));
      }
    }
  }

  private static Map<Integer, List<XmlElement>> membersBySection(
      XmlElement root, BeamFamily family) {
    Map<Integer, List<XmlElement>> members = new HashMap<>();
    for (String kind : List.of("StbGirder", "StbBeam")) {
      for (XmlElement member : Trees.members(root, kind)) {
        if (Trees.word(member, "kind_structure").equals(family.structure())) {
          members
              .computeIfAbsent(Trees.whole(member, "id_section"), _ -> new ArrayList<>())
              .add(member);
        }
      }
    }
    return members;
  }
}
