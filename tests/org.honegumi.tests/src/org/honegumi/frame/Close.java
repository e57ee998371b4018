package org.honegumi.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;

/** Comparisons with closed forms, which must agree but for rounding. */
final class Close {
  private static final double RELATIVE = 1e-9;

  private Close() {}

  static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(RELATIVE * Math.abs(expected)));
  }

  /** Each value within rounding of the largest that is expected. */
  static void assertAllClose(double[] actual, double... expected) {
    double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertThat(actual).containsExactly(expected, within(RELATIVE * largest));
  }

  /** Zero, but for the rounding of values of the given size. */
  static void assertNegligible(double actual, double size) {
    assertThat(actual).isCloseTo(0, within(RELATIVE * Math.abs(size)));
  }

  static void assertBalanced(CaseResult result) {
    assertAllClose(
        result.reactionTotal(), Arrays.stream(result.applied()).map(each -> -each).toArray());
  }

  static double[] values(SectionForces forces) {
    return new double[] {
      forces.n(), forces.qy(), forces.qz(), forces.t(), forces.my(), forces.mz()
    };
  }

  static double[] values(Vector3 vector) {
    return new double[] {vector.x(), vector.y(), vector.z()};
  }

  /** The table's row of the solution's first element and first case. */
  static SectionForces rowAt(FrameSolution solution, double position) {
    return solution.cases().getFirst().forces(solution.elements().getFirst()).stream()
        .filter(row -> Math.abs(row.position() - position) < 1e-6)
        .findFirst()
        .orElseThrow();
  }
}
