package org.honegumi.building.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.honegumi.building.MemberStiffness;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.Severity;
import org.honegumi.design.SectionProperties;
import org.honegumi.stb.StbDocument;
import org.honegumi.workflow.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionOptionsTest {
  private static final double N = 205_000 / Sample.E24;
  private static final String BARS =
      """
      <StbSecBarArrangementBeam_RC order="%s"><StbSecBarBeamSimple center_top="60" center_bottom="70"
        depth_cover_left="40" depth_cover_right="40" D_stirrup="D10" N_stirrup="2" pitch_stirrup="200">
      <StbSecBarBeamSimpleMain pos="TOP" step="1" D="D25" N="%s"/>
      <StbSecBarBeamSimpleMain pos="BOTTOM" step="1" D="D22" N="2"/>
      </StbSecBarBeamSimple></StbSecBarArrangementBeam_RC>
      """;

  @Test
  void barsCountOnlyByOption() {
    Sketch sketch =
        Sketch.tower(1).replacing(Hand.PLAIN_GIRDER, Hand.PLAIN_GIRDER + BARS.formatted(1, 4));
    assertThat(Hand.girder(sketch, "").iy())
        .isCloseTo(Hand.tee(400, 700, 600, 150), withinPercentage(1e-6));
    Solved solved = Solved.of(sketch, "option rebar_stiffness on");
    SectionProperties girder = solved.stiffness("StbGirder", 1).properties();
    double top = (N - 1) * 4 * 506.7;
    double bottom = (N - 1) * 2 * 387.1;
    assertThat(girder.iy())
        .isCloseTo(Hand.tee(400, 700, 600, 150, top, 640, bottom, 70), withinPercentage(1e-4));
    assertThat(girder.area()).isCloseTo(280_000 + top + bottom, withinPercentage(1e-4));
    assertThat(girder.shearAreaZ()).isCloseTo(280_000 / 1.2, withinPercentage(1e-6));
    assertThat(solved.warning("building.no-bars")).contains("C1");
  }

  /** With ratios of 0.2 and 0.3, the middle bars run from 1200 to 4200. */
  @Test
  void barsChangeAlongTheGirderWhereTheDefaultsSay() {
    Sketch sketch =
        Hand.portal(1, 1)
            .replacing(
                Hand.PLAIN_GIRDER,
                Hand.PLAIN_GIRDER
                    + BARS.formatted(1, 4)
                    + BARS.formatted(2, 2)
                    + BARS.formatted(3, 5))
            .replacing(
                "strength_concrete=\"Fc24\"/>",
                """
                strength_concrete="Fc24"><StbApplyConditionsList><StbApplyConditionList_RC>
                <StbApply_RC_Girder bar_switch_start_ratio="0.2" bar_switch_end_ratio="0.3"/>
                </StbApplyConditionList_RC></StbApplyConditionsList></StbCommon>
                """);
    List<Segment> segments = segments(Solved.of(sketch, "option rebar_stiffness on on girders"));
    assertThat(segments).extracting(it -> Math.round(it.to())).containsExactly(1200L, 4200L, 6000L);
    int[] topBars = {4, 2, 5};
    for (int i = 0; i < 3; i++) {
      assertThat(segments.get(i).section().properties().iy())
          .isCloseTo(
              Hand.tee(400, 700, 0, 0, (N - 1) * topBars[i] * 506.7, 640, (N - 1) * 774.2, 70),
              withinPercentage(1e-4));
    }
  }

  /** Ece = 22,668.95 × 550/700 + 30,766.49 × 150/700 = 24,404.14. */
  @Test
  void concreteOfTwoStrengths() {
    String script = "option upper_concrete_fc 60\noption upper_concrete_depth 150 mm";
    MemberStiffness girder = Solved.of(Sketch.tower(1), script).stiffness("StbGirder", 1);
    assertThat(girder.e()).isCloseTo(24_404.14, within(0.01));
    assertThat(girder.g()).isCloseTo(24_404.14 / 2.4, within(0.01));
    assertThat(girder.properties().iy())
        .isCloseTo(Hand.tee(400, 700, 600 * Sample.E24 / 24_404.14, 150), withinPercentage(1e-4));
    assertThat(Hand.result(Sketch.tower(1), script, 1, "Ece")).isCloseTo(24_404.14, within(0.01));
    assertThatThrownBy(() -> Solved.of(Sketch.tower(1), "option upper_concrete_fc 60"))
        .isInstanceOf(InvalidInputException.class);
  }

  /** J = 400³ × 700/16 × (16/3 − 3.36 × 4/7 × (1 − (4/7)⁴/12)) = 9.60510e9. */
  @Test
  void torsionOffLeavesAFrameThatStillStands() {
    assertThat(Hand.girder(Sketch.tower(1), "").j()).isCloseTo(9.6051e9, withinPercentage(1e-3));
    Sketch sketch = Sketch.tower(1).beam(Sketch.at(3000, 0, 4000), Sketch.at(3000, 4000, 4000));
    Solved solved =
        Solved.of(sketch, "option torsion off\nsupport pinned on nodes at story \"1F\"");
    assertThat(solved.stiffness("StbGirder", 1).properties().j())
        .isCloseTo(9605.1, withinPercentage(1e-3));
    assertThat(solved.result("G").reactionTotal()[2])
        .isCloseTo(solved.weight("G"), withinPercentage(1e-6));
  }

  /** H 400 × 200 × 10 × 20 becomes 400 × 170 × 8 × 20, and weighs as before. */
  @Test
  void sectionLoss() {
    Solved solved = Solved.of(Hand.portal(3, 3), "option flange_loss 0.15\noption web_loss 0.2");
    SectionProperties girder = solved.stiffness("StbGirder", 1).properties();
    assertThat(girder.area()).isCloseTo(2 * 170 * 20 + 360 * 8, within(1e-6));
    assertThat(girder.shearAreaZ()).isCloseTo(360 * 8, within(1e-6));
    assertThat(girder.iy()).isCloseTo((170 * 64e6 - 162 * 46.656e6) / 12, withinPercentage(1e-8));
    assertThat(solved.stiffness("StbColumn", 1).properties().area())
        .isCloseTo(11_600, within(1e-6));
    assertThat(segments(solved).getFirst().section().steelWeight())
        .isCloseTo(77e-6 * 11_600, within(1e-9));
  }

  /** The chords are two flanges of 200 × 20, at 190 from the middle. */
  @Test
  void openWebCountsOnlyTheChords() {
    SectionProperties girder = Hand.girder(encased(""), "option open_web on");
    assertThat(girder.area()).isCloseTo(280_000 + (N - 1) * 8000, withinPercentage(1e-4));
    assertThat(girder.shearAreaZ()).isCloseTo(280_000 / 1.2, withinPercentage(1e-8));
    assertThat(girder.iy())
        .isCloseTo(
            400 * 343e6 / 12 + (N - 1) * 8000 * (190 * 190 + 400 / 12.0), withinPercentage(1e-4));
  }

  /** A cover of 100 puts the steel's centre at 400 from the bottom; none, or too much, at 350. */
  @ParameterizedTest
  @CsvSource({"-100, 400", "0, 350", "-500, 350"})
  void steelOffsetInAnSrcGirder(String offset, double centre) {
    Solved solved = Solved.of(encased("vertical_offset='" + offset + "'"));
    double own = (N - 1) * (200 * 64e6 - 190 * 46.656e6) / 12;
    assertThat(solved.stiffness("StbGirder", 1).properties().iy())
        .isCloseTo(
            Hand.tee(400, 700, 0, 0, (N - 1) * 11_600, centre) + own, withinPercentage(1e-4));
    assertThat(
            solved.diagnostics().all().stream()
                .anyMatch(it -> it.code().equals("building.steel-offset-outside")))
        .isEqualTo(offset.equals("-500"));
  }

  /** E = 33,500 × (γ/24)² × (24/60)^(1/3), with γ = 19 or 17, and 1 kN/m³ more for weight. */
  @ParameterizedTest
  @CsvSource({"class1, 15469.74, 20", "class2, 12384.36, 18"})
  void lightweightConcrete(String ofClass, double e, double weight) {
    Solved solved =
        Solved.of(
            Hand.portal(1, 1).replacing("Fc24", "LC24"), "option lightweight_concrete " + ofClass);
    assertThat(solved.stiffness("StbGirder", 1).e()).isCloseTo(e, within(0.02));
    assertThat(segments(solved).getFirst().section().concreteWeight())
        .isCloseTo(weight * 0.28, within(1e-9));
  }

  @Test
  void sectionsWithoutAFigureTakeTheirNumbers() {
    Sketch sketch =
        Hand.portal(1, 3)
            .replacing(
                "<StbSecBuild-H name=\"H\" A=\"400\" B=\"200\" t1=\"10\" t2=\"20\"/>",
                "<StbSecSteelProduct name='H' product_code='x'/>")
            .replacing(
                "<StbSecFigureColumn_RC>\n  <StbSecColumnRect width_X=\"600\" width_Y=\"600\"/></StbSecFigureColumn_RC>",
                "");
    assertThat(Solved.errorsOf(sketch))
        .extracting(Diagnostic::code)
        .contains("building.section-no-figure", "building.shape-undefined");
    sketch.calData(
        """
        <StbCalCondition><StbCalSectionProperties>
        <StbCalColumnSectionProperty id="1" A="300000" As_X="2e5" As_Y="1e5" I_X="6e9" I_Y="9e9" J="4e9"/>
        <StbCalGirderSectionProperty id="2" A="6290" As_Y="3850" As_Z="2230" I_Y="1.35e8" I_Z="9.84e6"/>
        </StbCalSectionProperties></StbCalCondition><StbCalConditionArrangements>
        <StbCalColumnSecPropertyArr><StbCalColumnSecPropertyList>1</StbCalColumnSecPropertyList>
        <StbCalColumnSecProperty_RC_List>1</StbCalColumnSecProperty_RC_List></StbCalColumnSecPropertyArr>
        <StbCalGirderSecPropertyArr><StbCalGirderSecPropertyList>2</StbCalGirderSecPropertyList>
        <StbCalGirderSecProperty_S_List>3</StbCalGirderSecProperty_S_List></StbCalGirderSecPropertyArr>
        </StbCalConditionArrangements>
        """);
    Solved solved = Solved.of(sketch);
    assertThat(solved.stiffness("StbColumn", 1).properties())
        .isEqualTo(new SectionProperties(3e5, 1e5, 2e5, 9e9, 6e9, 4e9));
    assertThat(solved.stiffness("StbGirder", 1).properties().iy()).isEqualTo(1.35e8);
    assertThat(segments(solved).getFirst().section().steelWeight())
        .isCloseTo(77e-6 * 6290, within(1e-9));
    assertThat(solved.warning("building.section-by-numbers")).contains("500 × 600");
    StbDocument document = sketch.document();
    Diagnostics checked = new Diagnostics();
    Workflow.validate(document, checked);
    assertThat(checked.of(Severity.ERROR)).isEmpty();
  }

  /** Both parts are of section 2, 300 × 500: J = 300³ × 500/16 × (16/3 − 2.016 × 0.9892). */
  @Test
  void splitGirderKeepsTheOptionsOfItsParent() {
    String part =
        "<StbCalGirder id='%s' name='p' id_parent='1' id_node_start='%s' id_node_end='%s' id_section='2' kind_structure='RC' isFoundation='false'/>";
    Sketch sketch = Hand.portal(1, 1);
    int middle = sketch.node(Sketch.at(3000, 0, 4000));
    sketch.calData(
        "<StbCalCommon><StbCalGirders>"
            + part.formatted(1, 2, middle)
            + part.formatted(2, middle, 4)
            + "</StbCalGirders></StbCalCommon>");
    assertThat(Hand.result(sketch, "option torsion off on girders", 1, "J′"))
        .isCloseTo(2817.37, within(0.01));
  }

  private static Sketch encased(String offset) {
    Sketch sketch =
        Hand.portal(1, 2)
            .replacing("id_section='2' kind_structure='RC'", "id_section='9' kind_structure='SRC'");
    return sketch.section(
        """
        <StbSecBeam_SRC id="9" name="G9"><StbSecFigureBeam_SRC order="1">
        <StbSecBeamStraight width="400" depth="700"/></StbSecFigureBeam_SRC>
        <StbSecSteelFigureBeam_SRC><StbSecSteelBeam_SRC_Shape order="1">
        <StbSecSteelBeamStraight shape="H" strength_main="SN400B" %s/>
        </StbSecSteelBeam_SRC_Shape></StbSecSteelFigureBeam_SRC></StbSecBeam_SRC>
        """
            .formatted(offset));
  }

  private static List<Segment> segments(Solved solved) {
    return solved.building().geometry().skeleton().members().stream()
        .filter(member -> member.kind() == MemberKind.GIRDER)
        .findFirst()
        .orElseThrow()
        .section()
        .segments();
  }
}
