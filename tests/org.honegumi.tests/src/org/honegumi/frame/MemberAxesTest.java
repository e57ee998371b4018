package org.honegumi.frame;

import static org.honegumi.frame.Close.assertAllClose;
import static org.honegumi.frame.Close.values;

import org.junit.jupiter.api.Test;

/** The axes of members, from their definition. */
class MemberAxesTest {
  @Test
  void zOfARafterPointsUpInItsVerticalPlane() {
    MemberAxes axes = MemberAxes.of(Vector3.ZERO, new Vector3(0, 4, 3), 0);
    assertAllClose(values(axes.y()), -1, 0, 0);
    assertAllClose(values(axes.z()), 0, -0.6, 0.8);
  }

  @Test
  void yOfAColumnIsGlobalYWhicheverWayItRuns() {
    MemberAxes up = MemberAxes.of(Vector3.ZERO, new Vector3(0, 0, 3000), 0);
    MemberAxes down = MemberAxes.of(Vector3.ZERO, new Vector3(0, 0, -3000), 0);
    assertAllClose(values(up.y()), 0, 1, 0);
    assertAllClose(values(up.z()), -1, 0, 0);
    assertAllClose(values(down.y()), 0, 1, 0);
    assertAllClose(values(down.z()), 1, 0, 0);
  }

  @Test
  void roundingDoesNotTurnAColumn() {
    assertAllClose(values(MemberAxes.of(Vector3.ZERO, new Vector3(0, 1e-9, 3000), 0).y()), 0, 1, 0);
  }

  @Test
  void theAngleTurnsYTowardZ() {
    MemberAxes axes = MemberAxes.of(Vector3.ZERO, Vector3.X, 30);
    assertAllClose(values(axes.y()), 0, Math.sqrt(3) / 2, 0.5);
    assertAllClose(values(axes.toLocal(Vector3.Z)), 0, 0.5, Math.sqrt(3) / 2);
    assertAllClose(values(axes.toGlobal(Vector3.Z)), 0, -0.5, Math.sqrt(3) / 2);
  }
}
