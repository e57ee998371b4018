package org.honegumi.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.frame.Close.assertAllClose;
import static org.honegumi.frame.Close.assertBalanced;
import static org.honegumi.frame.Close.assertClose;
import static org.honegumi.frame.Close.rowAt;
import static org.honegumi.frame.TestFrame.E;
import static org.honegumi.frame.TestFrame.FIXED;
import static org.honegumi.frame.TestFrame.G;
import static org.honegumi.frame.TestFrame.IY;
import static org.honegumi.frame.TestFrame.IZ;
import static org.honegumi.frame.TestFrame.J;
import static org.honegumi.frame.TestFrame.PINNED;

import org.honegumi.core.Diagnostic;
import org.honegumi.stb.model.StbAnaFloorDiaphragm;
import org.junit.jupiter.api.Test;

/** Rigid floors, alone and with restraints on their nodes. */
class RigidFloorTest {
  private static final double H = 3000;
  private static final double P = 50_000;
  private static final double[][] CORNERS = {
    {-4000, -2500}, {4000, -2500}, {4000, 2500}, {-4000, 2500}
  };
  private static final double SWAY_X = 3 * E * IY / (H * H * H);
  private static final double SWAY_Y = 3 * E * IZ / (H * H * H);
  private static final double TWIST = G * J / H;

  private final TestFrame frame = new TestFrame();

  @Test
  void anEccentricLoadShiftsAndTurnsTheFloor() {
    cantilevers("", "", "", "");
    frame.force(13, P, 0, 0);

    CaseResult result = frame.result();

    double turn = -P * 2500 / (4 * (SWAY_X * 2500 * 2500 + SWAY_Y * 4000 * 4000 + TWIST));
    assertClose(result.displacement(11)[0], P / (4 * SWAY_X) + 2500 * turn);
    assertClose(result.displacement(11)[1], -4000 * turn);
    assertClose(result.displacement(11)[5], turn);
    assertBalanced(result);
  }

  @Test
  void anUnlistedRepresentativeNodeTakesLoadsForTheFloor() {
    frame.node(20, 0, 0, H, "");
    cantilevers("", "", "", "").setIdRepresentativeNode(20);
    frame.force(20, 0, P, 0);

    assertClose(frame.result().displacement(12)[1], P / (4 * SWAY_Y));
  }

  @Test
  void theFloorTurnsAboutARestrainedNode() {
    cantilevers("x y", "", "", "");
    frame.force(13, P, 0, 0);

    CaseResult result = frame.result();

    double turn = -P * 5000 / (2 * SWAY_X * 5000 * 5000 + 2 * SWAY_Y * 8000 * 8000 + 4 * TWIST);
    assertClose(result.displacement(13)[5], turn);
    assertAllClose(
        result.reaction(11), -P - 2 * SWAY_X * 5000 * turn, 2 * SWAY_Y * 8000 * turn, 0, 0, 0, 0);
    assertThat(result.displacement(11)[0]).isZero();
    assertBalanced(result);
  }

  @Test
  void aRestraintAgainstTurningTakesTheEccentricMoment() {
    cantilevers("", "tz", "", "");
    frame.force(13, P, 0, 0);

    CaseResult result = frame.result();

    assertClose(result.displacement(11)[0], P / (4 * SWAY_X));
    assertAllClose(result.reaction(12), 0, 0, 0, 0, 0, P * 2500);
  }

  @Test
  void fixedNodesOfABaseFloorKeepTheirOwnReactions() {
    cantilevers("", "", "", "");
    frame.floor(1, 2, 3, 4);
    frame.force(11, P, 0, 0);
    frame.force(14, P, 0, 0);

    assertAllClose(frame.result().reaction(2), -P / 2, 0, 0, 0, -P / 2 * H, 0);
  }

  @Test
  void redundantRestraintsShareWhatTheFloorCarriesAndSaySo() {
    cantilevers("x y", "x y", "x y", "x y");
    frame.node(20, 0, 0, H, "");
    frame
        .model
        .getStbAnaFloorDiaphragms()
        .getStbAnaFloorDiaphragm()
        .getFirst()
        .setIdRepresentativeNode(20);
    frame.load(20, new Vector3(P, 0, 0), new Vector3(0, 0, 1e8));

    CaseResult result = frame.solve().cases().getFirst();

    // As in a group of equal bolts.
    double perRadius = 1e8 / (4 * (4000.0 * 4000 + 2500 * 2500));
    assertAllClose(result.reaction(13), -P / 4 + perRadius * 2500, -perRadius * 4000, 0, 0, 0, 0);
    assertBalanced(result);
    assertThat(frame.diagnostics.all())
        .extracting(Diagnostic::code)
        .containsExactly("frame.floor-reactions-shared");
  }

  @Test
  void aBracedPlaneFrameNeedsNoRestraintAcrossItsPlane() {
    frame.node(1, 0, 0, 0, PINNED);
    frame.node(2, 2400, 3200, 0, PINNED);
    frame.node(3, 0, 0, H, "");
    frame.node(4, 2400, 3200, H, "");
    frame.truss(1, 4);
    frame.truss(1, 3);
    frame.truss(2, 4);
    frame.truss(3, 4);
    frame.floor(3, 4);
    frame.force(3, 0.6 * P, 0.8 * P, 0);

    FrameSolution solution = frame.solve();

    assertClose(rowAt(solution, 0).n(), P / 0.8);
    assertThat(solution.equations()).isEqualTo(3);
    assertThat(frame.diagnostics.all()).isEmpty();
  }

  @Test
  void aFloorThatIsNotLevelIsRefused() {
    frame.node(20, 0, 0, H + 50, "");
    cantilevers("", "", "", "").setIdRepresentativeNode(20);

    assertThat(frame.errors())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.code()).isEqualTo("frame.floor-not-level");
              assertThat(error.message()).contains("StbAnaFloorDiaphragm 1", "20", "50 mm");
            });
  }

  @Test
  void aNodeInTwoFloorsIsRefused() {
    cantilevers("", "", "", "");
    frame.floor(13);

    assertThat(frame.errors())
        .extracting(Diagnostic::code)
        .containsExactly("frame.node-in-two-floors");
  }

  @Test
  void aFloorWithoutNodesIsPointedOut() {
    cantilevers("", "", "", "");
    frame.floor();

    frame.solve();

    assertThat(frame.diagnostics.all())
        .extracting(Diagnostic::code)
        .containsExactly("frame.empty-floor");
  }

  @Test
  void aFloorOnPinEndedColumnsCannotTakeAPush() {
    cantilevers("", "", "", "");
    frame.model.getStbAnaMembers().getStbAnaBeams().getStbAnaBeam().forEach(frame::pinBothEnds);
    frame.force(13, P, 0, 0);

    assertThat(frame.errors())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.code()).isEqualTo("frame.unstiffened-load");
              assertThat(error.message()).contains("StbAnaNode 11", "ux");
            });
  }

  /** Four columns from nodes 1 to 4 up to nodes 11 to 14, which one floor joins. */
  private StbAnaFloorDiaphragm cantilevers(String... topRestraints) {
    for (int i = 0; i < CORNERS.length; i++) {
      frame.node(1 + i, CORNERS[i][0], CORNERS[i][1], 0, FIXED);
      frame.node(11 + i, CORNERS[i][0], CORNERS[i][1], H, topRestraints[i]);
      frame.beam(1 + i, 11 + i);
    }
    return frame.floor(11, 12, 13, 14);
  }
}
