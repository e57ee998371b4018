package org.honegumi.building.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.building.Sketch.at;

import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.building.working.Step;
import org.junit.jupiter.api.Test;

/** The brace is an H of 2·200·20 + 360·10 = 11,600 mm², over 6 m by 4 m in the upper storey. */
class BracesTest {
  private static final double AREA = 11600;
  private static final String BOTH = "feature_brace='TENSIONANDCOMPRESSION'";
  private static final String TENSION = "feature_brace='TENSION'";
  private static final String GUSSETS =
      """
      option brace_kind double_tube
      option gusset_gap_column 50 mm
      option gusset_gap_girder 50 mm
      option gusset_width 200 mm
      option gusset_length 300 mm
      option gusset_area_ratio 2
      """;

  private static Sketch braced(String attributes) {
    return Sketch.tower(2).brace(at(0, 0, 4000), at(6000, 0, 8000), attributes);
  }

  private static double factor(Sketch sketch, String script) {
    return Solved.of(sketch, script).stiffness("StbBrace", 1).properties().area() / AREA;
  }

  @Test
  void anUnstatedBraceResistsCompressionUnlessAnOptionSaysOtherwise() {
    assertThat(factor(braced(""), "")).isCloseTo(1, within(1e-12));
    assertThat(factor(braced(""), "option unstated_tension_only on")).isCloseTo(0.5, within(1e-12));
    assertThat(factor(braced(BOTH), "option unstated_tension_only on")).isCloseTo(1, within(1e-12));
  }

  @Test
  void warnsOfATensionBraceWithoutAPartnerInItsFrame() {
    Sketch crossed = braced(TENSION).brace(at(6000, 0, 4000), at(0, 0, 8000), TENSION);
    assertThat(Rigs.codes(Solved.of(crossed))).doesNotContain("building.tension-brace-alone");

    Sketch apart =
        braced(TENSION)
            .brace(at(6000, 4000, 4000), at(0, 4000, 8000), TENSION)
            .brace(at(6000, 0, 0), at(0, 0, 4000), TENSION);
    assertThat(Solved.of(apart).warning("building.tension-brace-alone"))
        .contains("StbBrace 1", "StbBrace 2", "StbBrace 3");
  }

  @Test
  void pairsTheArmsOfAVAndACrossInPlan() {
    Sketch sketch =
        Sketch.tower(1)
            .brace(at(0, 0, 0), at(3000, 0, 4000), TENSION)
            .brace(at(6000, 0, 0), at(3000, 0, 4000), TENSION)
            .brace(at(0, 0, 4000), at(6000, 4000, 4000), TENSION)
            .brace(at(6000, 0, 4000), at(0, 4000, 4000), TENSION);
    assertThat(Rigs.codes(Solved.of(sketch))).doesNotContain("building.tension-brace-alone");
  }

  @Test
  void takesAGivenAreaAndRatio() {
    Sketch sketch =
        braced(TENSION)
            .calData(
                """
                <StbCalCondition><StbCalSectionProperties>
                <StbCalBraceSectionProperty id='1' A='2900' i='25'/></StbCalSectionProperties>
                <StbCalMemberStiffnesses><StbCalBraceStiffness id='1' ratio_axial='1.2'/>
                </StbCalMemberStiffnesses></StbCalCondition><StbCalConditionArrangements>
                <StbCalBraceStiffnessArr><StbCalBraceStiffnessList>1</StbCalBraceStiffnessList>
                <StbCalBraceStiffnessMemList>1</StbCalBraceStiffnessMemList></StbCalBraceStiffnessArr>
                <StbCalBraceSecPropertyArr><StbCalBraceSecPropertyList>1</StbCalBraceSecPropertyList>
                <StbCalBraceSecProperty_S_List>1</StbCalBraceSecProperty_S_List>
                </StbCalBraceSecPropertyArr></StbCalConditionArrangements>
                """);
    // 2900 / 11600 × 1.2 × 0.5
    assertThat(factor(sketch, "")).isCloseTo(0.15, within(1e-12));

    sketch
        .replacing("Brace_S_Same shape=\"H\"", "Brace_S_Same shape=\"none\"")
        .steel("<StbSecSteelUndefined name='none'/>");
    assertThat(factor(sketch, "")).isCloseTo(0.15, within(1e-12));
  }

  @Test
  void unbondedBrace() {
    String script =
        """
        option brace_kind unbonded on braces
        option brace_core_length_ratio 0.6
        option brace_elastic_length_ratio 0.1
        option brace_core_to_elastic_area 0.5
        option brace_core_to_panel_area 0.2
        """;
    // 0.6 + 2 × 0.1 × 0.5 + 0.2 × 0.2 = 0.74
    assertThat(factor(braced(BOTH), script)).isCloseTo(1 / 0.74, within(1e-12));
  }

  @Test
  void ktAndRatioBracesAreNeverHalved() {
    assertThat(factor(braced(TENSION), "option brace_kind kt")).isCloseTo(1, within(1e-12));
    assertThat(
            factor(
                braced(""),
                "option brace_kind double_tube_ratio\noption brace_stiffness_ratio 1.3"))
        .isCloseTo(1.3, within(1e-12));
  }

  @Test
  void doubleTubeBraceFromItsColumnsAndGirders() {
    // L = 7211.10, cos = 0.832050, sin = 0.554700, DC = 600, DG = 700.
    // Lx = 350/cos + 100·tan = 487.31, Ly = 400/sin + 100/tan = 871.11, R = 350/sin = 630.97.
    // d = 1 − (2 × 871.11 + 600)/L = 0.675192, r = 0.175, 1/φ = d + 0.149808/2 = 0.750096.
    assertThat(factor(braced(BOTH), GUSSETS)).isCloseTo(1 / 0.750096, within(5e-6));
    // At the top Lx = 800/cos + 100·tan = 1028.15, so d = 0.653415 and 1/φ = 0.739208.
    assertThat(factor(braced(BOTH), GUSSETS + "option gusset_gap_column_upper 500 mm"))
        .isCloseTo(1 / 0.739208, within(5e-6));
  }

  @Test
  void refusesARestrainedBraceThatLacksItsSizes() {
    assertThat(Rigs.errors(braced(BOTH), "option brace_kind unbonded"))
        .containsExactly("building.device-option-missing");
    assertThat(Rigs.errors(braced(BOTH), GUSSETS + "option gusset_length 4 m"))
        .containsExactly("building.device-too-short");
  }

  @Test
  void relatesItsTrussToItsSection() {
    assertThat(
            Solved.of(braced(BOTH))
                .building()
                .model()
                .getStbAnaRelations()
                .getStbAnaTrussPropertyRel())
        .singleElement()
        .satisfies(relation -> assertThat(relation.getValue()).containsExactly(1));
  }

  @Test
  void showsItsWorking() {
    // 0.5 × 205000 × 11600 / 7211.10 = 164,885 N/mm
    assertThat(Solved.working(braced(TENSION), "", "StbBrace", 1))
        .flatMap(Step::results)
        .map(Object::toString)
        .contains("K = 164.885 kN/mm");
  }
}
