package org.honegumi.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.frame.Close.assertAllClose;
import static org.honegumi.frame.Close.assertClose;
import static org.honegumi.frame.TestFrame.E;
import static org.honegumi.frame.TestFrame.FIXED;
import static org.honegumi.frame.TestFrame.G;
import static org.honegumi.frame.TestFrame.IY;
import static org.honegumi.frame.TestFrame.uniform;
import static org.honegumi.frame.TestFrame.zones;

import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.StbAnaLoadBeamCMQ;
import org.junit.jupiter.api.Test;

/** CMQ values against the tables of fixed-end beams. */
class FixedEndForcesTest {
  private static final double L = 6000;
  private static final double W = 20;
  private static final double P = 30_000;

  private final TestFrame frame = new TestFrame();
  private final StbAnaBeam beam = frame.span(L, FIXED, FIXED);

  /** The example in section 5.2.53 of ST-Bridge's calculation part is 200 N down on a 2 mm beam. */
  @Test
  void signsAreThoseOfTheSpecificationsExample() {
    TestFrame example = new TestFrame();
    example.load(example.span(2, FIXED, FIXED), new SpanLoad.Point(1, new Vector3(0, 0, -200)));
    FixedEndForces.write(example.model, example.spanLoads);

    StbAnaLoadBeamCMQ cmq =
        example.loadCase.getStbAnaLoadBeam().getFirst().getStbAnaLoadBeamCMQ().getFirst();

    assertAllClose(aboutY(cmq), 100, -50, 100, 50);
    assertThat(cmq.getCenterM0y()).isPositive();
    assertThat(cmq.isSetCenterM0z()).isFalse();
  }

  @Test
  void uniformLoadsOnAllAxes() {
    StbAnaLoadBeamCMQ cmq = write(uniform(L, new Vector3(W, -2 * W, -W)));

    double c = W * L * L / 12;
    assertAllClose(aboutY(cmq), W * L / 2, -c, W * L / 2, c);
    assertAllClose(
        new double[] {cmq.getStartQy(), cmq.getStartCz(), cmq.getEndQy(), cmq.getEndCz()},
        W * L,
        2 * c,
        W * L,
        -2 * c);
    assertClose(cmq.getCenterM0y(), W * L * L / 8);
    assertClose(cmq.getCenterM0z(), -W * L * L / 4);
    assertClose(cmq.getStartN(), -W * L / 2);
    assertClose(cmq.getEndN(), -W * L / 2);
  }

  @Test
  void triangularLoad() {
    StbAnaLoadBeamCMQ cmq =
        write(new SpanLoad.Distributed(0, L, Vector3.ZERO, new Vector3(0, 0, -W)));

    assertAllClose(aboutY(cmq), 0.15 * W * L, -W * L * L / 30, 0.35 * W * L, W * L * L / 20);
    assertClose(cmq.getCenterM0y(), W * L * L / 16);
  }

  @Test
  void pointLoadWithShearDeformation() {
    frame.section.setAz(400);
    double a = 1500;
    double b = L - a;

    StbAnaLoadBeamCMQ cmq = write(new SpanLoad.Point(a, new Vector3(0, 0, -P)));

    double phi = 12 * E * IY / (G * 400 * L * L);
    assertClose(cmq.getStartCy(), -P * a * b * (b + phi * L / 2) / (L * L * (1 + phi)));
    assertClose(cmq.getEndCy(), P * a * b * (a + phi * L / 2) / (L * L * (1 + phi)));
    assertClose(cmq.getCenterM0y(), P * a / 2);
  }

  @Test
  void coupleAndTorque() {
    double m = 5e6;
    double a = 1500;
    double b = L - a;

    StbAnaLoadBeamCMQ cmq = write(new SpanLoad.Couple(a, new Vector3(m, 0, m)));

    assertClose(cmq.getStartQy(), 6 * m * a * b / (L * L * L));
    assertClose(cmq.getStartCz(), m * b * (2 * a - b) / (L * L));
    assertClose(cmq.getEndCz(), m * a * (2 * b - a) / (L * L));
    assertClose(cmq.getCenterM0z(), m / 2);
    assertClose(cmq.getStartT(), -0.75 * m);
    assertClose(cmq.getEndT(), -0.25 * m);
  }

  @Test
  void rigidZonesCarryTheClearSpanAndTheirOwnLoadToTheNodes() {
    zones(beam).setStartZ(400);
    zones(beam).setEndZ(600);

    StbAnaLoadBeamCMQ cmq = write(uniform(L, new Vector3(0, 0, -W)));

    double face = W * 5000 * 5000 / 12;
    assertAllClose(
        aboutY(cmq),
        W * 2900,
        -(face + W * 2500 * 400 + W * 400 * 200),
        W * 3100,
        face + W * 2500 * 600 + W * 600 * 300);
    assertClose(cmq.getCenterM0y(), W * L * L / 8);
  }

  @Test
  void pinsAreLeftForTheEngineToRelease() {
    frame.pinBothEnds(beam);

    assertClose(write(uniform(L, new Vector3(0, 0, -W))).getStartCy(), -W * L * L / 12);
    assertThat(frame.loadCase.getStbAnaLoadNode()).isEmpty();
  }

  private StbAnaLoadBeamCMQ write(SpanLoad load) {
    frame.load(beam, load);
    FixedEndForces.write(frame.model, frame.spanLoads);
    return frame.loadCase.getStbAnaLoadBeam().getFirst().getStbAnaLoadBeamCMQ().getFirst();
  }

  private static double[] aboutY(StbAnaLoadBeamCMQ cmq) {
    return new double[] {cmq.getStartQz(), cmq.getStartCy(), cmq.getEndQz(), cmq.getEndCy()};
  }
}
