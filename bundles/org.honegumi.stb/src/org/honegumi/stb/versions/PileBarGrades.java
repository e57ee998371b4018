package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.honegumi.core.xml.XmlElement;

/** The list of grades by size serves piles too in 2.0. In 2.1 they have their own. */
final class PileBarGrades implements Conversion {
  private static final String LIST = "StbReinforcementStrengthList";

  @Override
  public void raise(XmlElement root, Findings findings) {
    for (XmlElement common : root.children("StbCommon")) {
      XmlElement list = common.child(LIST);
      if (list != null && common.child(LIST + "Pile") == null && !ungraded(root).isEmpty()) {
        Trees.insert(common, list.copy().rename(LIST + "Pile"));
      }
    }
  }

  @Override
  public void lower(XmlElement root) {
    Map<String, String> general = grades(root, LIST);
    Map<String, String> ofPiles = grades(root, LIST + "Pile");
    for (Ungraded bars : ungraded(root)) {
      String size = Trees.word(bars.element(), "D" + bars.suffix());
      String grade = ofPiles.get(size);
      if (grade != null && !grade.equals(general.get(size))) {
        bars.element().set("strength" + bars.suffix(), grade);
      }
    }
  }

  /** Bars with a size, in an attribute that ends in the suffix, but with no grade. */
  private record Ungraded(XmlElement element, String suffix) {}

  private static List<Ungraded> ungraded(XmlElement root) {
    List<XmlElement> all = new ArrayList<>();
    Trees.sections(root, "StbSecPile_RC").forEach(section -> section.walk(all::add));
    return all.stream()
        .filter(element -> element.name().startsWith("StbSecBarPile_"))
        .flatMap(
            bars ->
                bars.attributeNames().stream()
                    .filter(name -> name.startsWith("D_"))
                    .map(name -> new Ungraded(bars, name.substring(1))))
        .filter(bars -> !bars.element().has("strength" + bars.suffix()))
        .toList();
  }

  private static Map<String, String> grades(XmlElement root, String list) {
    Map<String, String> grades = new HashMap<>();
    for (XmlElement entry : root.select("StbCommon", list, "StbReinforcementStrength")) {
      grades.putIfAbsent(Trees.word(entry, "D"), entry.get("strength"));
    }
    return grades;
  }
}
