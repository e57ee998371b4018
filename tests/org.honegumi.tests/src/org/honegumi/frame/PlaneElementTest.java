package org.honegumi.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.honegumi.frame.Close.assertAllClose;
import static org.honegumi.frame.Close.assertClose;
import static org.honegumi.frame.Close.values;
import static org.honegumi.frame.TestFrame.E;
import static org.honegumi.frame.TestFrame.G;
import static org.honegumi.frame.TestFrame.PINNED;

import java.util.Arrays;
import java.util.List;
import org.honegumi.core.Diagnostic;
import org.honegumi.stb.model.PlaneElementKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaneElementTest {
  private static final double POISSON = 0.25;
  private static final double THICKNESS = 10;
  private static final MemberAxes SKEW = MemberAxes.of(Vector3.ZERO, new Vector3(3, -2, 5), 31);

  /** A rectangle of 2400 × 1200 with four uneven nodes inside. */
  private static final double[][] PATCH = {
    {0, 0}, {2400, 0}, {2400, 1200}, {0, 1200}, {400, 200}, {1800, 300}, {1600, 800}, {800, 800}
  };

  private static final int[][] QUADS = {
    {1, 2, 6, 5}, {2, 3, 7, 6}, {8, 7, 3, 4}, {4, 1, 5, 8}, {5, 6, 7, 8}
  };

  private final TestFrame frame = new TestFrame();
  private final TestElements add = new TestElements(frame);

  @ParameterizedTest
  @CsvSource({"PLANE_STRESS,true", "PLANE_STRESS,false", "PLANE_STRAIN,true", "PLANE_STRAIN,false"})
  void aDistortedPatchInASkewPlaneHasUniformStress(PlaneElementKind kind, boolean triangles) {
    for (int i = 0; i < PATCH.length; i++) {
      frame.node(i + 1, skew(PATCH[i][0], PATCH[i][1]), i == 0 ? PINNED : "");
    }
    // A truss along y keeps the patch from turning, and carries nothing.
    frame.node(9, skew(2400, -1000), PINNED);
    frame.truss(9, 2);
    for (int[] quad : QUADS) {
      if (triangles) {
        add.plane(kind, THICKNESS, quad[0], quad[1], quad[2]);
        add.plane(kind, THICKNESS, quad[0], quad[2], quad[3]);
      } else {
        add.plane(kind, THICKNESS, quad);
      }
    }
    // σx = 10, σy = 4 and τ = 4 on the edges: principal stresses 7 ± 5.
    for (int i = 0; i < 4; i++) {
      double sideX = Math.signum(PATCH[i][0] - 1) * 600 * THICKNESS;
      double sideY = Math.signum(PATCH[i][1] - 1) * 1200 * THICKNESS;
      frame.load(i + 1, skew(10 * sideX + 4 * sideY, 4 * sideX + 4 * sideY), Vector3.ZERO);
    }

    FrameSolution solution = frame.solve();

    CaseResult result = solution.cases().getFirst();
    assertThat(frame.diagnostics.all()).isEmpty();
    List<PlaneElement> planes = solution.elementsOf(PlaneElement.class);
    assertThat(planes).hasSize(triangles ? 10 : 5);
    for (PlaneElement plane : planes) {
      assertClose(result.planeStress(plane).major(), 12);
      assertClose(result.planeStress(plane).minor(), 2);
    }
    PlaneStress first = result.planeStress(planes.getFirst());
    assertAllClose(new double[] {first.sx(), first.sy(), first.txy()}, 10, 4, 4);
    // Hooke's law, with σz = ν·(σx + σy) in plane strain. The material's E and G give ν = 0.25.
    double across = kind == PlaneElementKind.PLANE_STRAIN ? POISSON * 14 : 0;
    Vector3 moved =
        skew(
            2400 * (10 - POISSON * (4 + across)) / E + 1200 * 4 / G,
            1200 * (4 - POISSON * (10 + across)) / E);
    assertAllClose(result.displacement(3), moved.x(), moved.y(), moved.z(), 0, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {200, 2000, 10_000})
  void oneRowOfQuadrilateralsBendsExactlyHoweverLong(double length) {
    strip(2, length, 0);
    frame.load(5, skew(1000, 0), Vector3.ZERO);
    frame.load(6, skew(-1000, 0), Vector3.ZERO);

    // M·L²/2EI
    double inertia = THICKNESS * Math.pow(200, 3) / 12;
    double tip = 1000 * 200 * Math.pow(2 * length, 2) / (2 * E * inertia);
    assertThat(Vector3.of(frame.result().displacement(5), 0).dot(SKEW.y()))
        .isCloseTo(tip, withinPercentage(1e-5));
  }

  @Test
  void aMeshWithCoordinatesRoundedToMillimetresIsAsStiffAsTheFlatOne() {
    strip(10, 400, 1);
    frame.load(21, skew(0, 500), Vector3.ZERO);
    frame.load(22, skew(0, 500), Vector3.ZERO);

    CaseResult result = frame.solve().cases().getFirst();

    // P·L³/3EI + 1.2·P·L/GA; rounding changes the depth by up to 0.5%, and so I by 1.5%.
    double tip =
        1000 * Math.pow(4000, 3) / (3 * E * THICKNESS * Math.pow(200, 3) / 12)
            + 1.2 * 1000 * 4000 / (G * 2000);
    assertThat(Vector3.of(result.displacement(21), 0).dot(SKEW.y()))
        .isCloseTo(tip, withinPercentage(1.5));
    assertThat(frame.diagnostics.all())
        .extracting(Diagnostic::code)
        .containsExactly("frame.holding-force");
  }

  @Test
  void aLoadAcrossASkewPlaneIsAnError() {
    strip(1, 400, 0);
    frame.load(3, SKEW.z(), Vector3.ZERO);

    assertThat(frame.errors())
        .extracting(Diagnostic::code)
        .containsExactly("frame.unstiffened-load");
  }

  @Test
  void aSheetOnOnePinIsAMechanism() {
    frame.node(1, skew(0, 0), PINNED);
    frame.node(2, skew(900, 0), "");
    frame.node(3, skew(0, 700), "");
    add.plane(PlaneElementKind.PLANE_STRESS, THICKNESS, 1, 2, 3);

    assertThat(frame.errors()).extracting(Diagnostic::code).containsExactly("frame.mechanism");
  }

  @Test
  void concaveOutlinesAndMaterialsThatAreNotIsotropicAreRefused() {
    for (int i = 0; i < PATCH.length; i++) {
      frame.node(i + 1, skew(PATCH[i][0], PATCH[i][1]), PINNED);
    }
    frame.material.setG(G / 2);
    add.plane(PlaneElementKind.PLANE_STRESS, THICKNESS, 1, 2, 5, 4);

    assertThat(frame.errors())
        .extracting(Diagnostic::code)
        .containsExactly("frame.bad-derived-poisson", "frame.bad-outline");
  }

  /** A cantilever 200 deep; coordinates are rounded to the step, if it is not 0. */
  private void strip(int count, double length, double step) {
    for (int i = 0; i < 2 * (count + 1); i++) {
      double[] at = values(skew(length * (i / 2), 200 * (i % 2)));
      Arrays.setAll(at, axis -> step == 0 ? at[axis] : step * Math.rint(at[axis] / step));
      frame.node(i + 1, Vector3.of(at, 0), i < 2 ? PINNED : "");
    }
    for (int i = 1; i < 2 * count; i += 2) {
      add.plane(PlaneElementKind.PLANE_STRESS, THICKNESS, i, i + 2, i + 3, i + 1);
    }
  }

  private static Vector3 skew(double x, double y) {
    return SKEW.toGlobal(new Vector3(x, y, 0));
  }
}
