package org.honegumi.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.frame.Close.assertAllClose;
import static org.honegumi.frame.Close.assertClose;
import static org.honegumi.frame.Close.values;
import static org.honegumi.frame.TestFrame.A;
import static org.honegumi.frame.TestFrame.E;
import static org.honegumi.frame.TestFrame.FIXED;
import static org.honegumi.frame.TestFrame.G;
import static org.honegumi.frame.TestFrame.IY;
import static org.honegumi.frame.TestFrame.IZ;
import static org.honegumi.frame.TestFrame.J;
import static org.honegumi.frame.TestFrame.PINNED;
import static org.honegumi.frame.TestFrame.springs;
import static org.honegumi.frame.TestFrame.uniform;

import java.util.Random;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.InvalidInputException;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.SupportDirection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Freedoms that are held without fuss, and mechanisms that are refused. */
class StabilityTest {
  private static final double P = 10_000;
  private static final Vector3 SKEW = new Vector3(2000, 3000, 6000);

  private final TestFrame frame = new TestFrame();

  @Test
  void anUnusedNodeStaysStill() {
    frame.span(4000, FIXED, "");
    frame.node(9, 1, 2, 3, "");
    frame.force(2, 0, 0, -P);

    assertThat(frame.result().displacement(9)).containsOnly(0);
  }

  @Test
  void aSkewPinnedBeamNeedsNoRestraintAcrossIt() {
    frame.node(1, Vector3.ZERO, FIXED);
    frame.node(2, SKEW, "");
    frame.pinBothEnds(frame.beam(1, 2));
    frame.load(2, SKEW.unit().times(P), SKEW.unit().times(1e5));

    double[] tip = frame.result().displacement(2);

    assertAllClose(values(Vector3.of(tip, 0)), values(SKEW.times(P / (E * A))));
    assertAllClose(values(Vector3.of(tip, 3)), values(SKEW.times(1e5 / (G * J))));
  }

  @Test
  void aReleasedSpanLoadIsNoLoadOnAHeldRotation() {
    frame.node(1, Vector3.ZERO, FIXED);
    frame.node(2, SKEW, PINNED);
    StbAnaBeam beam = frame.beam(1, 2);
    frame.pinBothEnds(beam);
    frame.load(beam, uniform(7000, new Vector3(0, 3, -4)));

    assertClose(Vector3.of(frame.result().reaction(2), 0).length(), 5 * 3500);
  }

  @Test
  void aSoftSpringBesideAVeryStiffOneIsKept() {
    frame.node(1, 0, 0, 0, "");
    frame.support(1, SupportDirection.UX, 1e20);
    frame.support(1, SupportDirection.UY, 1e-2);
    frame.force(1, 1, 1e-3, 0);

    assertClose(frame.result().displacement(1)[1], 0.1);
  }

  @Test
  void aMomentOnATrussNodeIsRefused() {
    frame.node(1, 0, 0, 0, PINNED);
    frame.node(2, 3000, 0, 0, "");
    frame.truss(1, 2);
    frame.load(2, new Vector3(P, 0, 0), new Vector3(0, 1, 0));

    assertThat(frame.errors())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.code()).isEqualTo("frame.unstiffened-load");
              assertThat(error.message()).contains("StbAnaNode 2", "ry", "L");
            });
  }

  @Test
  void aBeamThatCanSpinIsAMechanismEvenUnloaded() {
    frame.span(4000, PINNED, PINNED);

    assertThat(frame.errors())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.code()).isEqualTo("frame.mechanism");
              assertThat(error.message()).containsPattern("StbAnaNode [12] .*rx");
            });
  }

  @Test
  void aPortalWithFourPinsSways() {
    for (int side = 0; side < 2; side++) {
      frame.node(1 + side, 6000 * side, 0, 0, FIXED);
      frame.node(3 + side, 6000 * side, 0, 3500, "");
      springs(frame.beam(1 + side, 3 + side)).setIdPropertyStartY(frame.spring(0));
    }
    frame.pinBothEnds(frame.beam(3, 4));
    frame.force(3, 0, 0, -P);

    assertThat(frame.errors())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .containsPattern("StbAnaNode [34] .*(ux|ry)");
  }

  /** In such frames rounding often leaves the mechanism a pivot that looks sound. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void anIrregularFrameOnTwoPinsTipsOver(int seed) {
    Random random = new Random(seed);
    for (int node = 1; node <= 60; node++) {
      frame.node(
          node,
          random.nextDouble(3e4),
          random.nextDouble(3e4),
          random.nextDouble(3e4),
          node <= 2 ? PINNED : "");
      double scale = Math.pow(10, random.nextDouble(-2, 2));
      frame.section(A * scale, J * scale, IY * scale, IZ * scale);
      for (int other = Math.max(1, node - 2); other < node; other++) {
        frame.beam(other, node);
      }
    }

    assertThat(frame.errors()).extracting(Diagnostic::code).containsExactly("frame.mechanism");
  }

  @Test
  void aSlenderChainOfManyElementsIsNoMechanism() {
    frame.node(1, 0, 0, 0, FIXED);
    for (int node = 2; node <= 301; node++) {
      frame.node(node, 100 * (node - 1), 0, 0, "");
      frame.beam(node - 1, node);
    }
    frame.force(301, 0, 0, 100);

    assertClose(frame.result().displacement(301)[2], 100 * Math.pow(30_000, 3) / (3 * E * IY));
  }

  @Test
  void stiffnessesTooFarApartAreNeverSolvedQuietly() {
    for (double ratio = 1; ratio < 1e18; ratio *= 10) {
      TestFrame linked = new TestFrame();
      linked.span(4000, FIXED, "");
      linked.node(3, 4700, 300, 0, "");
      linked.section(A * ratio, J * ratio, IY * ratio, IZ * ratio);
      linked.beam(2, 3);
      linked.force(3, 0, 0, -P);
      try {
        FrameSolution solution = linked.solve();
        double shear =
            solution.cases().getFirst().forces(solution.elements().getLast()).getFirst().qz();
        assertThat(shear)
            .isCloseTo(P, within(P * (linked.diagnostics.all().isEmpty() ? 1e-6 : 1e-4)));
      } catch (InvalidInputException _) {
        assertThat(ratio).isGreaterThan(1e6);
        assertThat(linked.diagnostics.all())
            .extracting(Diagnostic::code)
            .containsAnyOf("frame.mechanism", "frame.out-of-balance");
      }
    }
  }

  @Test
  void aNearlyFlatTrussIsQuestioned() {
    frame.node(1, -3000, 0, 0, PINNED);
    frame.node(2, 3000, 0, 0, PINNED);
    frame.node(3, 0, 0, 1, "");
    frame.truss(1, 3);
    frame.truss(2, 3);
    frame.force(3, 0, 0, -P);

    frame.solve();

    assertThat(frame.diagnostics.all())
        .extracting(Diagnostic::code)
        .containsExactly("frame.large-displacement");
  }
}
