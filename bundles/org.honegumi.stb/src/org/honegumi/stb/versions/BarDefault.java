package org.honegumi.stb.versions;

import java.util.List;
import java.util.Map;
import org.honegumi.stb.binding.Tables;

/**
 * One default of 2.0, a row of bar-defaults.txt.
 *
 * @param targets the attributes that it stands for
 */
record BarDefault(String member, String topic, String attribute, List<String> targets) {
  static final List<BarDefault> ALL =
      Tables.rows(BarDefault.class, "bar-defaults.txt").stream()
          .map(
              row ->
                  new BarDefault(row.get(0), row.get(1), row.get(2), ChangeRule.expand(row.get(3))))
          .toList();

  private static final Map<String, List<String>> NEW_ELEMENTS =
      Map.of(
          "Column", List.of("StbApply_RC_Column"),
          "Beam", ChangeRule.expand("StbApply_RC_{,Foundation}{Girder,Beam}"),
          "Slab", List.of("StbApply_RC_Slab"),
          "Wall", List.of("StbApply_RC_Wall"));

  /** Version 2.0 has defaults for each of these, and 2.1 one for all. */
  List<String> structures() {
    return isOfFrame() ? Bars.STRUCTURES : List.of("RC");
  }

  boolean isOfFrame() {
    return member.equals("Column") || member.equals("Beam");
  }

  String oldElement(String structure) {
    return "Stb" + member + "_" + structure + "_" + topic + "Apply";
  }

  /** None if 2.1 has no such default. */
  List<String> newElements() {
    return topic.equals("BarWeb") ? List.of() : NEW_ELEMENTS.getOrDefault(member, List.of());
  }

  String section(String structure) {
    return "StbSec" + member + "_" + structure;
  }

  /** Whether in 2.0 it is an attribute of a whole arrangement, and not of its parts. */
  boolean isPosition() {
    return topic.endsWith("Position");
  }
}
