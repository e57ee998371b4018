package org.honegumi.building.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.honegumi.building.Solved;

/** Writes the pieces of {@code StbCalData} that the tests of loads share. */
final class CalText {
  static final String OWN_CASE =
      "<StbCalLoadCase id='1' category='ANALYSIS' kind='OTHER' name='Q'/>";

  private CalText() {}

  /** Load 1 of the case Q, arranged by a family such as {@code GirderMemberLoad} on target 1. */
  static String placed(String element, String attributes, String family) {
    return load(
            OWN_CASE,
            "<StbCalAdditionalLoads><%s id='1' id_loadcase='1' %s/></StbCalAdditionalLoads>"
                .formatted(element, attributes))
        + "<StbCalLoadArrangements><StbCal%sArr><StbCal%1$sList>1</StbCal%1$sList><StbCal%1$sMemList>1</StbCal%1$sMemList></StbCal%1$sArr></StbCalLoadArrangements>"
            .formatted(family);
  }

  static String load(String cases, String more) {
    return "<StbCalLoad><StbCalLoadCases>" + cases + "</StbCalLoadCases>" + more + "</StbCalLoad>";
  }

  static String conditions(String conditions) {
    return "<StbCalCommon><StbCalLoadCondition>"
        + conditions
        + "</StbCalLoadCondition></StbCalCommon>";
  }

  /** Compares the six resultants about the origin, in kN and kN·m. */
  static void assertApplied(Solved solved, String caseName, double... expected) {
    double[] applied = solved.result(caseName).applied();
    double[] shown =
        IntStream.range(0, expected.length)
            .mapToDouble(i -> applied[i] / (i < 3 ? 1e3 : 1e6))
            .toArray();
    assertThat(shown).containsExactly(expected, within(1e-3));
  }
}
