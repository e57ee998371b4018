package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.core.Severity.ERROR;
import static org.honegumi.core.Severity.WARNING;
import static org.honegumi.stb.Sample.BAY;
import static org.honegumi.stb.Sample.BEAM;

import java.util.List;
import org.honegumi.stb.Arrangements.Assignment;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbBeam;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbCalColumnCondition;
import org.honegumi.stb.model.StbCalColumnConditionArr;
import org.honegumi.stb.model.StbOpenArrangement;
import org.honegumi.stb.model.StbSecOpenRC;
import org.honegumi.stb.model.StbWall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each thing of one version is in the other, as the two specifications define them. */
class VersionConversionTest {
  private static final String BAY_IN_2_1 = withoutKept(BAY.as(StbVersion.V2_1_0));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<StbSecColumnRect width_X='600' width_Y='700' />",
        "<StbSecColumnCircle D='900' />",
        "<StbSecSteelColumn_SRC_ShapeCross1 shape_X='H500' shape_Y='H600'",
        "kind_structure='S' steel_switch_height_bottom='3000' />",
        "aim_offset_end_Z='-300'",
        "type_press='ONESIDE'",
        "<StbSecRoll-2L name='2L' type='BACKTOBACK' A='75'",
        "<StbSecRoll-L name='L' A='75'",
        "<StbSecSlab_RC_ConventionalHaunch base_depth='250' tip_depth='150' haunch_length='500' />",
        "<StbSecSlabDeckProduct product_code='F10' release_time='' top_concrete='130' />",
        "<StbSecPile_RC_Conventional strength_concrete='FC27'>",
        "D_main='D25' N_X='4' N_Y='5' D_hoop='D13' N_hoop_X='2' N_hoop_Y='3' pitch_hoop='100'",
        "<StbSecBarBeamSimpleMain pos='TOP' step='2' D='D25' N='2' />",
        "soil='CLASS3'",
        "type='OFFICES'",
        "kind='LIVELOAD_FRAME'",
        "type='DISTRIBUTED_QUADRILATERAL1'",
        "direction_load='GLOBAL' coordinate_load='Y'",
        "<StbCalGirderRigidzone id='1' start_Z='125' end_Z='75' />",
        "start_Y='FIX' start_Z='FIX' end_Y='PIN' end_Z='PIN'",
        "<StbCalGirderConditionMemList>2<",
        "<StbAnaNodeidList>",
        "<StbAnaTrussRel id_ana_truss='1' member_kind='StbBrace'>1<"
      })
  void theBayBecomes(String expected) {
    assertThat(BAY_IN_2_1).contains(expected.replace('\'', '"'));
  }

  @Test
  void aHaunchGoesDownAsCutsAndALength() {
    assertThat(withoutKept(BEAM.as(StbVersion.V2_0_2)))
        .contains(
            "offset_start_Z=\"-50\" haunch_start=\"1500\" />",
            "<StbSecBeam_RC_Haunch pos=\"START\" width=\"400\" depth=\"900\" />",
            "<StbSecBeam_RC_Haunch pos=\"CENTER\" width=\"400\" depth=\"700\" />");
  }

  @Test
  void aPinnedColumnGetsAConditionAboutBothAxes() {
    StBridge root = BAY.read().root();
    List<Assignment<StbCalColumnCondition>> conditions =
        Arrangements.read(
            root, StbCalColumnConditionArr.class, StbCalColumnCondition.class, StbIndex.of(root));
    assertThat(conditions).extracting(Assignment::targetIds).containsExactly(List.of(1));
    StbCalColumnCondition ends = conditions.getFirst().definition();
    assertThat(List.of(ends.getBottomX(), ends.getBottomY(), ends.getTopX(), ends.getTopY()))
        .hasToString("[PIN, PIN, FIX, FIX]");
  }

  @Test
  void calculationDataOutranksAMembersOwnPin() {
    Sample both =
        BAY.with(
                "<StbCalMemberRigidzones>",
                """
                <StbCalMemberConditions><StbCalGirderCondition id="1" end="FIX"/>
                </StbCalMemberConditions><StbCalMemberRigidzones>""")
            .with(
                "</StbCalData>",
                """
                <StbCalConditionArrangements><StbCalGirderConditionArr>
                <StbCalGirderConditionList>1</StbCalGirderConditionList>
                <StbCalGirderConditionMemList>2</StbCalGirderConditionMemList>
                </StbCalGirderConditionArr></StbCalConditionArrangements></StbCalData>""");
    both.onlyProblem(WARNING, "stb.condition-overridden", "<StbGirder id=\"2\"");
    assertThat(withoutKept(both.as(StbVersion.V2_1_0))).doesNotContain("end_Y=\"PIN\"");
  }

  @Test
  void secondaryMembersKeepWhatTheFileSaysOfTheirEnds() {
    StBridge root = BAY.as(StbVersion.V2_1_0).read().root();
    StbIndex index = StbIndex.of(root);
    SecondaryEnds ends = SecondaryEnds.of(root);
    StbBeam beam = index.all(StbBeam.class).getFirst();
    assertThat(ends.isPinned(beam, End.START)).contains(false);
    assertThat(ends.isPinned(beam, End.END)).isEmpty();
    assertThat(ends.isPinned(index.all(StbBrace.class).getFirst(), End.END)).contains(true);
  }

  @Test
  void eachMemberGetsItsOpeningsAtTheirOwnSize() {
    StbIndex index = StbIndex.of(BAY.read().root());
    assertThat(index.all(StbOpenArrangement.class))
        .extracting(
            opening -> {
              StbSecOpenRC size =
                  index.find(StbSecOpenRC.class, opening.getIdSection()).orElseThrow();
              return opening.getKindMember() + " " + size.getLengthX() + "x" + size.getLengthY();
            })
        .containsExactly("SLAB 800.0x900.0", "WALL 800.0x900.0", "WALL 1500.0x2000.0");
  }

  @Test
  void aSlitOfZeroIsNoSlit() {
    Sample zero = BAY.with("isPress=", "slit_left=\"0.0\" isPress=");
    zero.onlyProblem(WARNING, "stb.zero-slit", "<StbWall id");
    assertThat(zero.find(StbWall.class, 1).isSetSlitLeft()).isFalse();
  }

  @Test
  void valuesThatTheConversionConsumesAreChecked() {
    BAY.with("condition_bottom=\"PIN\"", "condition_bottom=\"HINGE\"")
        .onlyProblem(ERROR, "stb.bad-choice", "<StbColumn id=\"1\"");
    BAY.with("\"BACKTOBACK\"", "\"DOUBLE\"").onlyProblem(ERROR, "stb.bad-choice", "<StbSecRoll-L");
    BAY.with("<StbOpenId id=\"8\" />", "<StbOpenId id=\"8\" /><StbOpenId id=\"9\" />")
        .onlyProblem(ERROR, "stb.missing-opening", "<StbWall id");
  }

  /** What another program sees. */
  private static String withoutKept(Sample sample) {
    return sample.text().replaceAll("(?s)<StbExtensions>.*</StbExtensions>", "");
  }
}
