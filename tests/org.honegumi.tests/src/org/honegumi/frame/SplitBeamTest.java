package org.honegumi.frame;

import static org.honegumi.frame.Close.assertAllClose;
import static org.honegumi.frame.Close.assertBalanced;
import static org.honegumi.frame.Close.rowAt;
import static org.honegumi.frame.Close.values;
import static org.honegumi.frame.TestFrame.FIXED;
import static org.honegumi.frame.TestFrame.springs;
import static org.honegumi.frame.TestFrame.zones;

import java.util.Random;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.SupportDirection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A load in a span must act as it does on a node that splits the beam there. */
class SplitBeamTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void aSkewBeamWithEveryFeature(int seed) {
    Random random = new Random(seed);
    Vector3 end = randomVector(random).unit().times(5000);
    double angle = random.nextDouble(360);
    double at = random.nextDouble(700, 4300);
    Vector3 force = randomVector(random).times(1e4);
    Vector3 moment = randomVector(random).times(1e7);
    double spring = seed % 2 == 0 ? 0 : 2e10;

    TestFrame whole = supports(end);
    StbAnaBeam beam = whole.beam(1, 2);
    shapeEnds(whole, beam, beam, angle, spring);
    whole.load(beam, new SpanLoad.Point(at, force));
    whole.load(beam, new SpanLoad.Couple(at, moment));
    TestFrame split = supports(end);
    split.node(3, end.times(at / 5000), "");
    shapeEnds(split, split.beam(1, 3), split.beam(3, 2), angle, spring);
    MemberAxes axes = MemberAxes.of(Vector3.ZERO, end, angle);
    split.load(3, axes.toGlobal(force), axes.toGlobal(moment));

    FrameSolution actual = whole.solve();
    FrameSolution expected = split.solve();

    CaseResult loaded = actual.cases().getFirst();
    CaseResult reference = expected.cases().getFirst();
    assertAllClose(loaded.displacement(2), reference.displacement(2));
    assertAllClose(loaded.reaction(1), reference.reaction(1));
    assertAllClose(
        values(rowAt(actual, 5000)),
        values(reference.forces(expected.elements().getLast()).getLast()));
    assertBalanced(loaded);
  }

  private static TestFrame supports(Vector3 end) {
    TestFrame frame = new TestFrame();
    frame.section.setAy(300);
    frame.section.setAz(700);
    frame.node(1, Vector3.ZERO, FIXED);
    frame.node(2, end, "");
    for (SupportDirection direction : SupportDirection.values()) {
      frame.support(2, direction, direction.getLiteral().startsWith("U") ? 2000 : 5e9);
    }
    return frame;
  }

  private static void shapeEnds(
      TestFrame frame, StbAnaBeam first, StbAnaBeam last, double angle, double spring) {
    first.setCoordAngle(angle);
    last.setCoordAngle(angle);
    zones(first).setStartX(150);
    zones(first).setStartY(300);
    zones(first).setStartZ(450);
    zones(last).setEndX(250);
    zones(last).setEndY(600);
    zones(last).setEndZ(100);
    springs(first).setIdPropertyStartY(frame.spring(spring));
    springs(last).setIdPropertyEndY(frame.spring(7e9));
    springs(last).setIdPropertyEndZ(frame.spring(spring));
  }

  private static Vector3 randomVector(Random random) {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }
}
