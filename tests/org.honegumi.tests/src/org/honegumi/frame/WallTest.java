package org.honegumi.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.honegumi.frame.Close.assertBalanced;
import static org.honegumi.frame.Close.assertClose;
import static org.honegumi.frame.Close.assertNegligible;
import static org.honegumi.frame.TestFrame.E;
import static org.honegumi.frame.TestFrame.G;
import static org.honegumi.frame.TestFrame.PINNED;

import org.honegumi.core.Diagnostic;
import org.honegumi.stb.model.StbAnaSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallTest {
  private static final double HEIGHT = 3500;
  private static final double AREA = 1e6;
  private static final double SHEAR_AREA = 8e5;
  private static final double INERTIA = 2e12;
  private static final double PUSH = 1e6;

  /** A cantilever: P·h³/3EI + P·h/G·As. */
  private static final double SWAY =
      PUSH * Math.pow(HEIGHT, 3) / (3 * E * INERTIA) + PUSH * HEIGHT / (G * SHEAR_AREA);

  private final TestFrame frame = new TestFrame();
  private final TestElements add = new TestElements(frame);

  WallTest() {
    StbAnaSection section = frame.section(AREA, 1, 1, INERTIA);
    section.setAy(SHEAR_AREA);
  }

  @ParameterizedTest
  @CsvSource({"0,3000", "90,3000", "37,3000", "200,1800"})
  void aWallAloneIsACantileverAtAnyAngleAndAsATrapezoid(double degrees, double topHalf) {
    Vector3 along = MemberAxes.of(Vector3.ZERO, Vector3.Z, degrees).y();
    standing(along, topHalf, 0);
    for (int node : new int[] {3, 4}) {
      frame.load(node, along.times(PUSH / 2).plus(Vector3.Z.times(-PUSH)), Vector3.ZERO);
    }

    FrameSolution solution = frame.solve();

    CaseResult result = solution.cases().getFirst();
    assertThat(frame.diagnostics.all()).isEmpty();
    double sink = 2 * PUSH * HEIGHT / (E * AREA);
    double tilt = PUSH * HEIGHT * HEIGHT / (2 * E * INERTIA);
    assertClose(Vector3.of(result.displacement(3), 0).dot(along), SWAY);
    assertClose(result.displacement(3)[2], -sink - tilt * topHalf);
    WallElement wall = solution.elementsOf(WallElement.class).getFirst();
    WallForces forces = result.wallForces(wall);
    assertClose(forces.n(), -2 * PUSH);
    assertClose(forces.q(), -PUSH);
    assertClose(forces.footMoment(), -PUSH * HEIGHT);
    assertNegligible(forces.headMoment(), PUSH * HEIGHT);
    assertClose(result.nodalForces(wall)[8], PUSH + PUSH * HEIGHT / 6000);
    assertThat(solution.supportedNodeIds()).containsExactly(1, 2);
  }

  @Test
  void theRigidBeamCarriesALoadOnOneCornerAcross() {
    standing(Vector3.X, 3000, 0);
    frame.force(4, PUSH, 0, 0);

    CaseResult result = frame.result();

    assertClose((result.displacement(3)[0] + result.displacement(4)[0]) / 2, SWAY);
    assertThat(result.displacement(4)[0]).isCloseTo(SWAY, withinPercentage(0.01));
  }

  @Test
  void aBarAlongTheEdgeTakesAllOfItsStretching() {
    standing(Vector3.X, 3000, 0);
    frame.truss(4, 3);
    frame.force(4, -PUSH, 0, 0);
    frame.force(3, PUSH, 0, 0);

    assertClose(frame.result().displacement(3)[0], PUSH * 3000 / (E * AREA));
  }

  @Test
  void aSlightlyWarpedWallSwaysAsAFlatOneAndSaysWhatHoldsIt() {
    standing(Vector3.X, 3000, 20);
    frame.force(3, PUSH / 2, 0, -PUSH);
    frame.force(4, PUSH / 2, 0, -PUSH);

    CaseResult result = frame.solve().cases().getFirst();

    assertThat(result.displacement(3)[0]).isCloseTo(SWAY, withinPercentage(0.01));
    assertThat(frame.diagnostics.all())
        .extracting(Diagnostic::code)
        .containsExactly("frame.holding-force");
    assertBalanced(result);
  }

  @Test
  void aLoadAcrossTheWallIsAnErrorThatNamesNodeAndDirection() {
    standing(Vector3.X, 3000, 0);
    frame.force(3, 0, 100, 0);

    assertThat(frame.errors())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.code()).isEqualTo("frame.unstiffened-load");
              assertThat(error.message()).contains("StbAnaNode 3", "uy");
            });
  }

  @Test
  void crossedAndStronglyWarpedWallsAreRefused() {
    standing(Vector3.X, 3000, 1000);
    add.wall(1, 2, 4, 3);

    assertThat(frame.errors())
        .extracting(Diagnostic::code)
        .containsExactly("frame.warped", "frame.bad-outline");
  }

  private void standing(Vector3 along, double topHalf, double warp) {
    Vector3 head = Vector3.Z.times(HEIGHT);
    frame.node(1, along.times(-3000), PINNED);
    frame.node(2, along.times(3000), PINNED);
    frame.node(3, head.plus(along.times(topHalf)).plus(Vector3.Y.times(warp)), "");
    frame.node(4, head.minus(along.times(topHalf)), "");
    add.wall(1, 2, 3, 4);
  }
}
