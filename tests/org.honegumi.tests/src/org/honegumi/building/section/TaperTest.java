package org.honegumi.building.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tapers against the integrals of the real member. */
class TaperTest {
  private static final double LENGTH = 6000;

  /**
   * A cantilever 400 wide whose depth grows from d at the tip to r·d, under P at the tip. With k =
   * r − 1: θ = PL²/EI · 1/(2r²), δ = PL³/EI · (ln r + 2/r − 1/(2r²) − 3/2)/k³ + PL/GAs · ln r/k.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1.25, 2, 3, 6})
  void solvedCantilever(double r) {
    Sketch sketch =
        new Sketch()
            .story("1F", 0, "GENERAL")
            .girder(Sketch.at(0, 0, 0), Sketch.at(LENGTH, 0, 0), 1, "")
            .replacing("<StbSecBeamStraight width=\"400\" depth=\"700\"/>", taper(400 * r, 400))
            .calData(
                """
                <StbCalCondition><StbCalNodeRestrictions>
                <StbCalNodeRestriction id="1"/>
                </StbCalNodeRestrictions></StbCalCondition><StbCalConditionArrangements>
                <StbCalNodeRestrictionArr><StbCalNodeRestrictionList>1</StbCalNodeRestrictionList>
                <StbCalNodeRestrictionNodeList>1</StbCalNodeRestrictionNodeList></StbCalNodeRestrictionArr>
                </StbCalConditionArrangements>
                """);
    double[] tip =
        Solved.of(sketch, "case Tip { point 10 kN at 6 m on girders }")
            .result("Tip")
            .displacement(2);
    double ei = Sample.E24 * 400 * 64e6 / 12;
    double k = r - 1;
    double bending =
        1e4 * Math.pow(LENGTH, 3) / ei * (Math.log(r) + 2 / r - 0.5 / (r * r) - 1.5) / (k * k * k);
    double shear = 1e4 * LENGTH / (Sample.E24 / 2.4 * 160_000 / 1.2) * Math.log(r) / k;
    assertThat(-tip[2]).isCloseTo(bending + shear, withinPercentage(0.02));
    assertThat(tip[4]).isCloseTo(1e4 * LENGTH * LENGTH / ei / (2 * r * r), withinPercentage(0.02));
  }

  /** The integrals of xᵐ/I, which fix the end forces under any end load or uniform load. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void haunchedTeeBeam(int power) {
    List<Segment> segments = haunched(taper(1200, 600), 1500);
    assertThat(segments).hasSize(5);
    double pieces = 0;
    for (Segment piece : segments) {
      double iy = piece.section().iyWith(new SlabFlange(1600, 150, 0, Sample.E21));
      pieces +=
          (Math.pow(piece.to(), power + 1) - Math.pow(piece.from(), power + 1)) / (power + 1) / iy;
    }
    double real = 0;
    for (double x = 0.5; x < LENGTH; x++) {
      real += Math.pow(x, power) / Hand.tee(400, Math.max(600, 1200 - 0.4 * x), 1200, 150);
    }
    assertThat(pieces).isCloseTo(real, withinPercentage(0.01));
  }

  @Test
  void piecesKnowTheRealDepthAtTheirEnds() {
    List<Segment> segments = haunched(taper(1200, 600), 1500);
    assertThat(segments.getFirst().bodyAtFrom().depth()).isEqualTo(1200);
    assertThat(segments.getFirst().bodyAtTo().depth()).isEqualTo(1050);
  }

  @Test
  void everyPieceOfAnyTaperIsStiff() {
    for (double length : List.of(60.0, 99.0, 130.0, 199.0, 200.0, 390.0, 3000.0)) {
      for (double depth = 100; depth < 6000; depth *= 1.15) {
        for (Segment piece : haunched(taper(depth, 600), length)) {
          assertThat(piece.section().properties().iy()).isPositive();
          assertThat(piece.section().properties().j()).isPositive();
          assertThat(piece.section().iyWith(new SlabFlange(3000, 200, 0, Sample.E21))).isPositive();
        }
      }
    }
  }

  private static List<Segment> haunched(String taper, double length) {
    return new Sample(
            Sample.girder(
                "RC", "", "<StbGirderConcreteSwitch order='1' distance='" + length + "'/>"),
            """
            <StbSecBeam_RC id="1" name="G"><StbSecFigureBeam_RC order="1">%s</StbSecFigureBeam_RC>
            <StbSecFigureBeam_RC order="2"><StbSecBeamStraight width="400" depth="600"/>
            </StbSecFigureBeam_RC></StbSecBeam_RC>
            """
                .formatted(taper))
        .girder()
        .orElseThrow()
        .segments();
  }

  private static String taper(double from, double to) {
    return "<StbSecBeamTaper start_width='400' end_width='400' start_depth='%s' end_depth='%s'/>"
        .formatted(from, to);
  }
}
