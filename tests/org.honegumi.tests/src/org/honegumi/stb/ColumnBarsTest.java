package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Bars of columns, in both directions. */
class ColumnBarsTest {
  private static final String HOOPS =
      " D_band='D10' pitch_band='100' N_band_direction_X='2' N_band_direction_Y='3'/>";
  private static final String ONE_LAYER = "N_main_X_1st='4' N_main_Y_1st='5' N_main_total='14'";

  /** The counts of the specification's example: 24 bars outside and 14 inside. */
  private static final String TWO_LAYERS =
      "N_main_X_1st='7' N_main_X_2nd='7' N_main_Y_1st='7' N_main_Y_2nd='6' N_main_total='38'";

  private static BarFile old(String covers, String bars) {
    return BarFile.older(
        """
        <StbSecColumn_RC id='1' name='C'><StbSecFigureColumn_RC>
        <StbSecColumn_RC_Rect width_X='762' width_Y='642'/></StbSecFigureColumn_RC>
        <StbSecBarArrangementColumn_RC %s>%s</StbSecBarArrangementColumn_RC></StbSecColumn_RC>"""
            .formatted(covers, bars));
  }

  private static String same(String counts) {
    return "<StbSecBarColumn_RC_RectSame D_main='D22' " + counts + HOOPS;
  }

  private static BarFile newer(String bars) {
    return BarFile.newer(
        "<StbSecColumn_RC id='1' name='C'><StbSecBarArrangementColumn_RC>%s</StbSecBarArrangementColumn_RC></StbSecColumn_RC>"
            .formatted(bars));
  }

  private static String line(int step, String size, int depth, int... places) {
    return "<StbSecBarColumnRectComplexMainLine step='%d' D='%s' distance='%d'>%s</StbSecBarColumnRectComplexMainLine>"
        .formatted(
            step,
            size,
            depth,
            Arrays.stream(places)
                .mapToObj(at -> "<StbSecBarColumnRectComplexMainLoc distance='" + at + "'/>")
                .collect(Collectors.joining()));
  }

  /** The first layer is at 40 + 10 + 11 = 61 mm, and the second 38 + 22 = 60 mm further in. */
  @Test
  void twoLayersGetPositionsFromTheDefaults() {
    BarFile file =
        old("interval='38'", same(TWO_LAYERS + " D_axial='D19' N_axial='2'"))
            .withCommon(
                """
                <StbApplyConditionsList><StbColumn_RC_RebarPositionApply set_default='true'
                depth_cover='40' interval='70'/></StbApplyConditionsList>""");
    assertThat(file.converted())
        .contains(
            "N_mainBar='38'",
            "pos='ENDX'>"
                + line(1, "D22", 61, 61, 121, 221, 321, 421, 521, 581)
                + "<StbSecBarColumnRectComplexMainLine step='2' D='D22' distance='121'>",
            "pos='STARTY'>"
                + line(1, "D22", 61, 61, 121, 251, 381, 511, 641, 701)
                + line(2, "D22", 121, 61, 121, 251, 381, 511, 641, 701),
            "HoopLocX distance='45'/><StbSecBarColumnRectComplexHoopLocX distance='597'/>",
            "HoopLocY distance='381'/>",
            "AxialLoc X='-80' Y='0'/>");
    assertThat(file.warnings()).containsExactly("stb.bars-placed");
  }

  @Test
  void theTotalTellsHowASecondLayerIsCounted() {
    // 14 in the first layer, and 2 × 2 of its own in the second.
    String counts = "N_main_X_1st='4' N_main_X_2nd='2' N_main_Y_1st='5' N_main_total='18'";
    BarFile own = old("", same(counts));
    assertThat(own.converted()).contains("N_mainBar='18'");
    assertThat(own.warnings()).containsExactlyInAnyOrder("stb.bars-placed", "stb.bars-assumed");
    BarFile wrong = own.with("'18'", "'17'");
    assertThat(wrong.converted()).doesNotContain("StbSecBar");
    assertThat(wrong.warnings()).containsExactly("stb.bars-unclear");
    assertThat(old("", same(ONE_LAYER.replace("14", "16"))).warnings())
        .containsExactly("stb.bar-total");
  }

  @Test
  void aSecondKindBetweenCornersIsTheSubDirection() {
    String counts =
        "D_2nd_main='D19' N_main_X_1st='2' N_2nd_main_X_1st='2' N_main_Y_1st='5' N_main_total='14'";
    String crossed = "<StbSecBarColumnXReinforced N_main_X='2' N_main_total='4'/>";
    assertThat(old("kind_corner='DIR_Y' isSpiral='true'", same(counts) + crossed).converted())
        .contains(
            "D_main='D22' N_X='4' N_Y='5'",
            "hoop_type='SPIRAL' D_sub='D19' main_direction='Y' N_start_Y='2' N_end_Y='2'",
            "<StbSecBarColumnXReinforced D_main='D22' N_main_X='2' N_main_total='4'/>");
  }

  @Test
  void circlesKeepFootAndHeadApart() {
    String cut =
        "<StbSecBarColumn_RC_CircleNotSame pos='%s' D_main='D25' D_band='D13' N_main='%d' N_band='2' pitch_band='100'/>";
    assertThat(
            old("depth_cover_start_X='45'", cut.formatted("TOP", 8) + cut.formatted("BASE", 12))
                .converted())
        .contains(
            "pos='BOTTOM' depth_cover='45' D_main='D25' N_main='12' D_hoop='D13' N_hoop_X='2' N_hoop_Y='2'",
            "pos='TOP' depth_cover='45' D_main='D25' N_main='8'");
  }

  @Test
  void footAndHeadGoDownUnlessTheirCopiesDiffer() {
    String pair =
        """
        <StbSecBarColumnRectNotSame>
        <StbSecBarColumnRectNotSameSimple pos='TOP' D_main='D25' N_X='3' N_Y='3' D_hoop='D13'
        N_hoop_X='2' N_hoop_Y='2' pitch_hoop='100'/>
        <StbSecBarColumnRectNotSameSimple pos='BOTTOM' D_main='D25' D_sub='D22' N_X='5' N_Y='7'
        D_hoop='D13' N_hoop_X='2' N_hoop_Y='2' pitch_hoop='100'/></StbSecBarColumnRectNotSame>""";
    assertThat(newer(pair + pair).converted())
        .containsSubsequence(
            "pos='BASE' D_main='D25' N_main_X_1st='5' N_main_Y_1st='2'",
            "D_2nd_main='D22' N_2nd_main_Y_1st='5' N_main_total='20'",
            "pos='TOP' D_main='D25' N_main_X_1st='3' N_main_Y_1st='3'",
            "N_main_total='8'");
    assertThat(newer(pair + pair.replace("N_X='3'", "N_X='4'")).converted())
        .doesNotContain("StbSecBar");
  }

  @Test
  void aComplexRectangleIsCountedByFace() {
    String alongY = line(1, "D25", 70, 75, 425) + line(1, "D22", 70, 250);
    String alongX = line(1, "D25", 75, 70, 200, 300, 430) + line(2, "D25", 140, 200, 300);
    String face = "<StbSecBarColumnRectComplexMain pos='%s'>%s</StbSecBarColumnRectComplexMain>";
    BarFile file =
        newer(
            "<StbSecBarColumnRectSame><StbSecBarColumnRectSameComplex N_mainBar='14'>"
                + face.formatted("STARTX", alongY)
                + face.formatted("ENDX", alongY)
                + face.formatted("STARTY", alongX)
                + face.formatted("ENDY", alongX)
                + """
                <StbSecBarColumnRectComplexHoop D='D13' pitch='100'>
                <StbSecBarColumnRectComplexHoopLocX distance='55'/><StbSecBarColumnRectComplexHoopLocX distance='445'/>
                <StbSecBarColumnRectComplexHoopLocY distance='55'/></StbSecBarColumnRectComplexHoop>
                </StbSecBarColumnRectSameComplex></StbSecBarColumnRectSame>""");
    assertThat(file.converted())
        .contains(
            "center_start_X='70'",
            "center_end_Y='75'",
            "center_interval='65'",
            "D_main='D25' D_2nd_main='D22'",
            "N_main_X_1st='4' N_main_X_2nd='2' N_band_direction_X='2'",
            "N_2nd_main_Y_1st='1' N_main_Y_1st='2' N_band_direction_Y='1' N_main_total='14'");
    assertThat(file.with("'ENDX'>" + alongY, "'ENDX'>" + line(1, "D25", 70, 75, 425)).converted())
        .doesNotContain("StbSecBar");
  }

  @Test
  void aComplexCircleIsCounted() {
    BarFile file =
        newer(
            """
            <StbSecBarColumnCircleSame><StbSecBarColumnCircleSameComplex>
            <StbSecBarColumnCircleComplexMain D='D25' step='1' distance='75'>%s</StbSecBarColumnCircleComplexMain>
            <StbSecBarColumnCircleComplexHoop D='D13' pitch='100' distance='55'/>
            </StbSecBarColumnCircleSameComplex></StbSecBarColumnCircleSame>"""
                .formatted("<StbSecBarColumnCircleComplexMainLoc angle='15'/>".repeat(6)));
    assertThat(file.converted())
        .contains(
            "center_start_X='75'",
            "D_main='D25' N_main='6' D_band='D13' pitch_band='100' N_band='2'");
  }
}
