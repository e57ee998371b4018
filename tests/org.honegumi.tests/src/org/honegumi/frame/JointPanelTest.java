package org.honegumi.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.frame.Close.assertBalanced;
import static org.honegumi.frame.Close.assertClose;
import static org.honegumi.frame.Close.assertNegligible;
import static org.honegumi.frame.Close.rowAt;
import static org.honegumi.frame.TestFrame.E;
import static org.honegumi.frame.TestFrame.FIXED;
import static org.honegumi.frame.TestFrame.G;
import static org.honegumi.frame.TestFrame.IY;
import static org.honegumi.frame.TestFrame.IZ;
import static org.honegumi.frame.TestFrame.PINNED;

import org.honegumi.core.Diagnostic;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.StbAnaNodePanelProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JointPanelTest {
  private static final double WIDTH = 400;
  private static final double DEPTH = 600;
  private static final double WEB = 12;
  private static final double HEIGHT = 3600;
  private static final double SPAN = 6000;
  private static final double PUSH = 1e4;

  private final TestFrame frame = new TestFrame();
  private final TestElements add = new TestElements(frame);

  /**
   * A cross of columns and girders, pinned at their far ends, by virtual work. The panel's moment
   * is P·H·(1 − B/L − D/H), and a zone counts only where it is longer than the panel.
   */
  @ParameterizedTest
  @CsvSource({"0,0,X", "0,150,X", "0,500,X", "35,0,X", "35,0,Y"})
  void aCrossSwaysByItsClearLengthsAndThePanelsShear(double degrees, double zone, char web) {
    frame.section.setIz(IY);
    double radians = Math.toRadians(degrees);
    Vector3 along = new Vector3(Math.cos(radians), Math.sin(radians), 0);
    Vector3 across = Vector3.Z.cross(along);
    frame.node(1, 0, 0, 0, "");
    frame.node(2, 0, 0, -HEIGHT / 2, PINNED);
    frame.node(3, 0, 0, HEIGHT / 2, "");
    frame.node(4, along.times(-SPAN / 2), "z");
    frame.node(5, along.times(SPAN / 2), "z");
    for (int node : new int[] {4, 5}) {
      frame.node(node + 2, along.times((node - 4.5) * SPAN).plus(across.times(1000)), PINNED);
      frame.truss(node, node + 2);
    }
    frame.beam(2, 1).setCoordAngle(degrees);
    frame.beam(1, 3).setCoordAngle(degrees);
    TestFrame.zones(frame.beam(4, 1)).setEndZ(zone);
    TestFrame.zones(frame.beam(1, 5)).setStartZ(zone);
    if (web == 'X') {
      sizeX(add.panel(1, degrees));
    } else {
      StbAnaNodePanelProperty property = add.panel(1, degrees - 90);
      property.setBY(WIDTH);
      property.setDY(DEPTH);
      property.setTY(WEB);
    }
    frame.load(3, along.times(PUSH), Vector3.ZERO);

    FrameSolution solution = frame.solve();

    CaseResult result = solution.cases().getFirst();
    double girderShear = PUSH * HEIGHT / SPAN;
    double moment = PUSH * HEIGHT * (1 - WIDTH / SPAN - DEPTH / HEIGHT);
    double volume = WIDTH * DEPTH * WEB;
    double work =
        2 * PUSH * PUSH * Math.pow((HEIGHT - DEPTH) / 2, 3) / (3 * E * IY)
            + 2
                * girderShear
                * girderShear
                * Math.pow(SPAN / 2 - Math.max(zone, WIDTH / 2), 3)
                / (3 * E * IY)
            + moment * moment / (G * volume);
    assertThat(frame.diagnostics.all()).isEmpty();
    assertClose(Vector3.of(result.displacement(3), 0).dot(along), work / PUSH);
    PanelShear shear = result.panelShear(solution.elementsOf(PanelElement.class).getFirst());
    // The girders' flanges shear a joint against the sense of its columns.
    assertClose(web == 'X' ? shear.x() : shear.y(), -moment / volume);
    assertThat(shear.z()).isNaN();
  }

  @Test
  void aZPanelShearsInPlan() {
    frame.node(1, 0, 0, 0, "");
    frame.node(2, 0, -HEIGHT / 2, 0, FIXED);
    frame.node(3, SPAN / 2, 0, 0, "");
    frame.beam(2, 1);
    frame.beam(1, 3);
    StbAnaNodePanelProperty property = add.panel(1, 0);
    property.setBZ(WIDTH);
    property.setDZ(DEPTH);
    property.setTZ(WEB);
    frame.load(3, Vector3.ZERO, Vector3.Z.times(1e6));

    // A knee under a constant moment: M·l/EI for each clear length, and M/GV.
    double clear = (HEIGHT - DEPTH + SPAN - WIDTH) / 2;
    assertClose(
        frame.result().displacement(3)[5],
        1e6 * (clear / (E * IZ) + 1 / (G * WIDTH * DEPTH * WEB)));
  }

  @Test
  void aPinSitsAtThePanelsFace() {
    frame.node(1, 0, 0, 0, "");
    frame.node(2, 0, 0, -HEIGHT, FIXED);
    frame.node(3, SPAN, 0, 0, "z");
    StbAnaBeam girder = frame.beam(1, 3);
    frame.beam(2, 1);
    TestFrame.springs(girder).setIdPropertyStartY(frame.spring(0));
    sizeX(add.panel(1, 0));
    frame.load(girder, new SpanLoad.Point((SPAN + WIDTH / 2) / 2, Vector3.Z.times(-PUSH)));

    FrameSolution solution = frame.solve();

    // Half the load hangs on the face, and without flange forces the panel has no shear.
    CaseResult result = solution.cases().getFirst();
    assertNegligible(rowAt(solution, WIDTH / 2).my(), PUSH * SPAN);
    assertClose(result.reaction(2)[4], -PUSH / 2 * WIDTH / 2);
    assertNegligible(
        result.panelShear(solution.elementsOf(PanelElement.class).getFirst()).x(),
        PUSH / (DEPTH * WEB));
    assertBalanced(result);
  }

  @Test
  void aSpanLoadShearsThePanelByTheMomentAtItsFace() {
    frame.node(1, 0, 0, 0, "");
    frame.node(2, 0, 0, -HEIGHT, FIXED);
    frame.node(3, SPAN, 0, 0, "");
    frame.load(frame.beam(1, 3), new SpanLoad.Point(2000, Vector3.Z.times(-PUSH)));
    frame.beam(2, 1);
    sizeX(add.panel(1, 0));

    FrameSolution solution = frame.solve();

    PanelElement panel = solution.elementsOf(PanelElement.class).getFirst();
    double flangeForce = PUSH * (2000 - WIDTH / 2) / DEPTH;
    assertClose(solution.cases().getFirst().panelShear(panel).x(), flangeForce / (WIDTH * WEB));
  }

  @Test
  void faultyPanelsAreRefused() {
    frame.span(WIDTH / 2, FIXED, "");
    sizeX(add.panel(1, 0));
    sizeX(add.panel(1, 0));
    StbAnaNodePanelProperty partial = add.panel(2, 0);
    partial.setBY(WIDTH);
    partial.setDY(DEPTH);

    assertThat(frame.errors())
        .extracting(Diagnostic::code)
        .containsExactly("frame.two-panels", "frame.missing-value", "frame.panel-too-large");
  }

  private static void sizeX(StbAnaNodePanelProperty property) {
    property.setBX(WIDTH);
    property.setDX(DEPTH);
    property.setTX(WEB);
  }
}
