package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Bars of beams and their defaults, in both directions. */
class BeamBarsTest {
  private static final BarFile OLD =
      BarFile.older(
          """
          <StbSecBeam_RC id='1' name='G'><StbSecBarArrangementBeam_RC depth_cover_top='50'
          length_bar_start='1500' length_bar_end='1200'>
          <StbSecBarBeam_RC_ThreeTypes pos='END' D_main='D25' D_stirrup='D13' N_main_top_1st='5'
          N_main_bottom_1st='3' N_stirrup='2' pitch_stirrup='150'/>
          <StbSecBarBeam_RC_ThreeTypes pos='START' D_main='D25' D_2nd_main='D22' D_stirrup='D13'
          strength_main='SD390' N_main_top_1st='4' N_main_top_3rd='2' N_2nd_main_top_1st='1'
          N_main_bottom_1st='3' N_stirrup='2' pitch_stirrup='100'/>
          <StbSecBarBeam_RC_ThreeTypes pos='CENTER' D_main='D25' D_stirrup='D13' N_main_top_1st='3'
          N_main_bottom_1st='4' N_stirrup='2' pitch_stirrup='200'/>
          <StbSecBarBeamXReinforced N_main_top='2' N_main_bottom='1'/>
          </StbSecBarArrangementBeam_RC></StbSecBeam_RC>""");
  private static final BarFile NEW =
      BarFile.newer(
          """
          <StbSecBeam_RC id='1' name='G'><StbSecBarArrangementBeam_RC order='2'>
          <StbSecBarBeamSimple depth_cover_top='60' D_stirrup='D10' N_stirrup='2' pitch_stirrup='200'>
          <StbSecBarBeamSimpleMain pos='TOP' step='1' D='D19' N='2'/>
          <StbSecBarBeamSimpleMain pos='BOTTOM' step='1' D='D19' N='3'/>
          </StbSecBarBeamSimple></StbSecBarArrangementBeam_RC><StbSecBarArrangementBeam_RC order='1'>
          <StbSecBarBeamSimple depth_cover_top='50' D_stirrup='D10' N_stirrup='2' pitch_stirrup='100'>
          <StbSecBarBeamSimpleMain pos='TOP' step='2' D='D16' N='2'/>
          <StbSecBarBeamSimpleMain pos='TOP' step='1' D='D22' N='4'/>
          <StbSecBarBeamSimpleMain pos='BOTTOM' step='1' D='D22' N='3'/>
          </StbSecBarBeamSimple></StbSecBarArrangementBeam_RC></StbSecBeam_RC>""");
  private static final String SRC =
      """
      <StbSecBeam_SRC id='2' name='S'><StbSecBarArrangementBeam_SRC>
      <StbSecBarBeam_SRC_Same D_main='D29' D_stirrup='D13' N_main_top_1st='2' N_main_bottom_1st='2'
      N_stirrup='2' pitch_stirrup='150'/></StbSecBarArrangementBeam_SRC></StbSecBeam_SRC>""";

  @Test
  void stretchesGoUpFromStartToEndWithEveryLayerAndKind() {
    assertThat(OLD.converted())
        .containsSubsequence(
            "order='1'><StbSecBarBeamSimple depth_cover_top='50'",
            "pitch_stirrup='100'>"
                + "<StbSecBarBeamSimpleMain pos='TOP' step='1' D='D25' strength='SD390' N='4'/>"
                + "<StbSecBarBeamSimpleMain pos='TOP' step='1' D='D22' N='1'/>"
                + "<StbSecBarBeamSimpleMain pos='TOP' step='3' D='D25' strength='SD390' N='2'/>"
                + "<StbSecBarBeamSimpleMain pos='BOTTOM' step='1' D='D25' strength='SD390' N='3'/>",
            "<StbSecBarBeamXReinforced D_main='25' N_main_top='2' N_main_bottom='1'/>",
            "order='2'",
            "pitch_stirrup='200'",
            "order='3'",
            "pitch_stirrup='150'",
            "<StbSecBarBeamXReinforced");
  }

  @Test
  void cutOffsAreSwitchesFromTheMembersStart() {
    assertThat(OLD.withGirder("", "").converted())
        .contains("order='1' distance='1500'", "order='2' distance='4200'");
    BarFile outerToInner = OLD.with("name='G'", "name='G' isOutin='true'");
    assertThat(outerToInner.withGirder("section_io_start='IN'", "").converted())
        .contains("order='1' distance='1200'", "order='2' distance='3900'");
    assertThat(outerToInner.withGirder("", "").converted()).doesNotContain("BarSwitch");
    assertThat(OLD.with("'1500'", "'4500'").withGirder("", "").converted())
        .doesNotContain("BarSwitch");
  }

  @Test
  void aRepeatedPositionLeavesAllOutWithAWarning() {
    BarFile repeated = OLD.with("pos='END'", "pos='START'");
    assertThat(repeated.converted()).doesNotContain("StbSecBar");
    assertThat(repeated.warnings()).containsExactly("stb.bars-unclear");
  }

  @Test
  void stretchesGoDownByTheirOrderWithTheLargestCover() {
    assertThat(NEW.withGirder("", "<StbGirderBarSwitch order='1' distance='2000'/>").converted())
        .containsSubsequence(
            "<StbSecBarArrangementBeam_RC depth_cover_top='60' length_bar_start='2000'>",
            "pos='START' D_2nd_main='D16' N_2nd_main_top_2nd='2' D_main='D22' N_main_top_1st='4'"
                + " N_main_bottom_1st='3'",
            "pos='END' D_main='D19' N_main_top_1st='2' N_main_bottom_1st='3'");
  }

  @Test
  void barsThatTheOlderVersionCannotCountAreLeftOutWhole() {
    assertThat(NEW.with("step='2'", "step='4'").converted()).doesNotContain("StbSecBar");
    assertThat(NEW.with("D='D22' N='3'", "D='D25' N='3'").converted()).doesNotContain("StbSecBar");
    String extra = "<StbSecBarBeamAdditional D='D19' Y='0' Z='0' isStructural='true'/>";
    assertThat(NEW.with("</StbSecBarBeamSimple>", extra + "</StbSecBarBeamSimple>").converted())
        .doesNotContain("StbSecBar");
  }

  @Test
  void aComplexArrangementIsCountedUp() {
    String two = "<StbSecBarBeamComplexMainLoc distance='64'/>".repeat(2);
    String line =
        "<StbSecBarBeamComplexMainLine step='%d' depth='%d' D='D22'>%s</StbSecBarBeamComplexMainLine>";
    BarFile complex =
        BarFile.newer(
            """
            <StbSecBeam_RC id='1' name='G'><StbSecBarArrangementBeam_RC order='1'><StbSecBarBeamComplex>
            <StbSecBarBeamComplexMain pos='TOP'>%s%s</StbSecBarBeamComplexMain>
            <StbSecBarBeamComplexMain pos='BOTTOM'>%s</StbSecBarBeamComplexMain>
            <StbSecBarBeamComplexStirrup D='D13' pitch='150'><StbSecBarBeamComplexStirrupLoc distance='47'/>
            <StbSecBarBeamComplexStirrupLoc distance='353'/></StbSecBarBeamComplexStirrup>
            <StbSecBarBeamComplexWeb D='D10'><StbSecBarBeamComplexWebLoc distance='400'/>
            </StbSecBarBeamComplexWeb></StbSecBarBeamComplex></StbSecBarArrangementBeam_RC></StbSecBeam_RC>"""
                .formatted(
                    line.formatted(1, 64, two + two),
                    line.formatted(2, 124, two),
                    line.formatted(1, 70, two)));
    assertThat(complex.converted())
        .contains(
            "center_top='64' center_bottom='70' center_interval='60'",
            "N_main_top_1st='4' N_main_top_2nd='2' N_main_bottom_1st='2'",
            "N_stirrup='2'",
            "N_web='2'");
  }

  @Test
  void defaultsStayDefaultsOnlyWhereTheyHoldForRcAndSrcAlike() {
    String list =
        """
        <StbApplyConditionsList>
        <StbBeam_RC_RebarPositionApply set_default='true' depth_cover_side='40' depth_cover_top_bottom='45'/>
        <StbBeam_RC_BarWebApply set_default='true' D_web='D10' N_web='2'/>
        <StbBeam_RC_BarSpacingApply set_default='false' D_bar_spacing='D10'/>
        <StbBeam_SRC_RebarPositionApply set_default='true' depth_cover_side='40' depth_cover_top_bottom='70'/>
        </StbApplyConditionsList>""";
    assertThat(BarFile.older(OLD.sections() + SRC).withCommon(list).converted())
        .contains(
            "<StbApply_RC_FoundationBeam depth_cover_left='40' depth_cover_right='40'/>",
            "<StbApply_RC_Girder depth_cover_left='40' depth_cover_right='40'/>",
            "depth_cover_top='50' depth_cover_bottom='45' D_stirrup='D13'",
            "D_web='D10'",
            "N_web='2'",
            "depth_cover_top='70' depth_cover_bottom='70' D_stirrup='D13' N_stirrup='2'"
                + " pitch_stirrup='150'>")
        .doesNotContain("D_bar_spacing");
  }

  @Test
  void defaultsThatDifferByKindOfBeamGoDownIntoTheSections() {
    String list =
        """
        <StbApplyConditionsList><StbApplyConditionList_RC>
        <StbApply_RC_FoundationGirder depth_cover_bottom='70' interval='35'/>
        <StbApply_RC_FoundationBeam interval='35'/>
        <StbApply_RC_Girder depth_cover_top='45' depth_cover_bottom='45' interval='35'/>
        <StbApply_RC_Beam interval='35'/></StbApplyConditionList_RC></StbApplyConditionsList>""";
    BarFile file = NEW.withCommon(list);
    assertThat(file.withGirder("", "").converted())
        .contains(
            "<StbBeam_RC_RebarPositionApply set_default='true' interval='35'/>",
            "<StbSecBarArrangementBeam_RC depth_cover_top='60' depth_cover_bottom='45'>");
    assertThat(file.with("name='G'", "name='G' isFoundation='true'").converted())
        .contains("depth_cover_bottom='70'");
  }
}
