package org.honegumi.building.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.honegumi.building.bars.Bar;
import org.honegumi.building.bars.Reinforcement;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarsTest {
  private static final String HOOPS = "D_hoop='D13' N_hoop_X='2' N_hoop_Y='2' pitch_hoop='100'";

  /** Top: 40 + 10 + 12.5 = 62.5, then 25 + 37.5 lower. Bottom: 50 + 10 + 11 = 71. */
  @Test
  void layersOfABeam() {
    Sample sample =
        beam(
            """
            <StbSecBarBeamSimple depth_cover_bottom="50" D_stirrup="D10" N_stirrup="2" pitch_stirrup="200" D_web="D10" N_web="2">
            <StbSecBarBeamSimpleMain pos="TOP" step="1" D="D25" strength="SD390" N="2"/>
            <StbSecBarBeamSimpleMain pos="TOP" step="1" D="D19" N="1"/>
            <StbSecBarBeamSimpleMain pos="TOP" step="2" D="D25" N="2"/>
            <StbSecBarBeamSimpleMain pos="BOTTOM" step="1" D="D22" N="2"/>
            <StbSecBarBeamAdditional D="D16" Y="100" Z="-50" isStructural="true"/>
            <StbSecBarBeamAdditional D="D16" Y="-100" Z="-50"/></StbSecBarBeamSimple>
            """);
    MemberSection girder = sample.girder().orElseThrow();
    assertThat(sample.codes()).isEmpty();
    Reinforcement bars = girder.barsAt(3000).orElseThrow();
    assertThat(places(bars))
        .containsExactlyInAnyOrder(
            "137.5 287.5 506.7",
            "-137.5 287.5 506.7",
            "0.0 287.5 286.5",
            "137.5 225.0 506.7",
            "-137.5 225.0 506.7",
            "139.0 -279.0 387.1",
            "-139.0 -279.0 387.1",
            "100.0 -50.0 198.6");
    assertThat(bars.bars()).filteredOn(bar -> bar.grade().equals(Optional.of("SD390"))).hasSize(2);
    assertThat(bars.insetZ()).isEqualTo((62.5 + 71) / 2);
    assertThat(sample.assumptions.all())
        .anyMatch(it -> it.contains("40 mm"))
        .anyMatch(it -> it.contains("1.5 diameters"));
  }

  /** 350 − (40 + 10 + 12.5), and 200 less the same. */
  @Test
  void stirrupsWithoutASizeAreAssumed() {
    Sample sample =
        beam(
            """
            <StbSecBarBeamSimple><StbSecBarBeamSimpleMain pos="TOP" step="1" D="D25" N="2"/>
            </StbSecBarBeamSimple>
            """);
    assertThat(places(sample.girder().orElseThrow().barsAt(0).orElseThrow()))
        .containsExactlyInAnyOrder("137.5 287.5 506.7", "-137.5 287.5 506.7");
    assertThat(sample.assumptions.all()).anyMatch(it -> it.contains("ones of 10 mm"));
  }

  @Test
  void complexBeam() {
    Sample sample =
        beam(
            """
            <StbSecBarBeamComplex><StbSecBarBeamComplexMain pos="BOTTOM">
            <StbSecBarBeamComplexMainLine step="1" depth="64" D="D22">
            <StbSecBarBeamComplexMainLoc distance="64"/><StbSecBarBeamComplexMainLoc distance="300"/>
            </StbSecBarBeamComplexMainLine></StbSecBarBeamComplexMain></StbSecBarBeamComplex>
            """);
    assertThat(places(sample.girder().orElseThrow().barsAt(0).orElseThrow()))
        .containsExactly("136.0 -286.0 387.1", "-100.0 -286.0 387.1");
    assertThat(sample.codes()).containsExactly("building.bars-one-face");
  }

  @ParameterizedTest
  @CsvSource({"D24, 60, building.bar-size", "D25, 800, building.bars-outside"})
  void faultyBarsAreErrors(String size, int centre, String code) {
    Sample sample =
        beam(
            """
            <StbSecBarBeamSimple center_top="%s" D_stirrup="D10">
            <StbSecBarBeamSimpleMain pos="TOP" step="1" D="%s" N="2"/></StbSecBarBeamSimple>
            """
                .formatted(centre, size));
    assertThat(sample.girder().orElseThrow().barsAt(0)).isEmpty();
    assertThat(sample.diagnostics.of(Severity.ERROR))
        .extracting(Diagnostic::code)
        .containsExactly(code);
  }

  /** 800 in X by 600 in Y. The bars on the X faces, between the corners, are of the second kind. */
  @Test
  void rectangularColumnThatDiffersAtItsHead() {
    String level =
        "<StbSecBarColumnRectNotSameSimple pos='%s' D_main='D25' D_sub='D19' N_X='%s' N_Y='3' center_start_X='70' center_end_X='70' center_start_Y='60' center_end_Y='60' "
            + HOOPS
            + "/>";
    Sample sample =
        column(
            "bar_switch_height='1000'",
            "<StbSecColumnRect width_X='800' width_Y='600'/>",
            "<StbSecBarColumnRectNotSame>"
                + level.formatted("TOP", 2)
                + level.formatted("BOTTOM", 3)
                + "</StbSecBarColumnRectNotSame>");
    MemberSection column = sample.column().orElseThrow();
    assertThat(column.barsAt(900).orElseThrow().area())
        .isCloseTo(6 * 506.7 + 2 * 286.5, within(1e-9));
    Reinforcement head = column.barsAt(1100).orElseThrow();
    assertThat(places(head))
        .containsExactlyInAnyOrder(
            "240.0 330.0 506.7",
            "240.0 -330.0 506.7",
            "-240.0 330.0 506.7",
            "-240.0 -330.0 506.7",
            "0.0 330.0 286.5",
            "0.0 -330.0 286.5");
    assertThat(List.of(head.insetY(), head.insetZ())).containsExactly(60.0, 70.0);
  }

  /** Each face lists its two corners, a little differently from its neighbour. */
  @Test
  void complexColumnSharesItsCorners() {
    String faces =
        Stream.of("STARTX", "ENDX", "STARTY", "ENDY")
            .map(
                """
                <StbSecBarColumnRectComplexMain pos="%s"><StbSecBarColumnRectComplexMainLine step="1" D="D25" distance="70">
                <StbSecBarColumnRectComplexMainLoc distance="75"/><StbSecBarColumnRectComplexMainLoc distance="250"/>
                <StbSecBarColumnRectComplexMainLoc distance="425"/></StbSecBarColumnRectComplexMainLine></StbSecBarColumnRectComplexMain>
                """
                    ::formatted)
            .collect(Collectors.joining());
    Sample sample =
        column(
            "",
            "<StbSecColumnRect width_X='500' width_Y='500'/>",
            "<StbSecBarColumnRectSame><StbSecBarColumnRectSameComplex N_mainBar='8'>"
                + faces
                + "</StbSecBarColumnRectSameComplex></StbSecBarColumnRectSame>");
    assertThat(sample.column().orElseThrow().barsAt(0).orElseThrow().bars()).hasSize(8);
    assertThat(sample.codes()).isEmpty();
  }

  /** The ring's radius is 300 − 45 − 13 − 11 = 231, and Σa·z² = N·a·r²/2. */
  @Test
  void circularColumn() {
    Sample sample =
        column(
            "",
            "<StbSecColumnCircle D='600'/>",
            "<StbSecBarColumnCircleSame><StbSecBarColumnCircleSameSimple depth_cover='45' D_main='D22' N_main='12' "
                + HOOPS
                + "/></StbSecBarColumnCircleSame>");
    List<Bar> bars = sample.column().orElseThrow().barsAt(0).orElseThrow().bars();
    assertThat(bars.stream().mapToDouble(bar -> bar.size().area() * bar.z() * bar.z()).sum())
        .isCloseTo(12 * 387.1 * 231 * 231 / 2, withinPercentage(1e-9));
  }

  private static List<String> places(Reinforcement bars) {
    return bars.bars().stream()
        .map(bar -> bar.y() + " " + bar.z() + " " + bar.size().area())
        .toList();
  }

  private static Sample beam(String bars) {
    return new Sample(
        Sample.girder("RC", "", ""),
        """
        <StbSecBeam_RC id="1" name="G"><StbSecFigureBeam_RC order="1">%s
        <StbSecBarArrangementBeam_RC order="1">%s</StbSecBarArrangementBeam_RC></StbSecBeam_RC>
        """
            .formatted(Hand.PLAIN_GIRDER, bars));
  }

  private static Sample column(String attributes, String figure, String bars) {
    return new Sample(
        Sample.column("RC", attributes),
        """
        <StbSecColumn_RC id="1" name="C"><StbSecFigureColumn_RC>%s</StbSecFigureColumn_RC>
        <StbSecBarArrangementColumn_RC>%s</StbSecBarArrangementColumn_RC></StbSecColumn_RC>
        """
            .formatted(figure, bars));
  }
}
