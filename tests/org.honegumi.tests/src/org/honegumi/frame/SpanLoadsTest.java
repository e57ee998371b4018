package org.honegumi.frame;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.honegumi.frame.Close.assertClose;
import static org.honegumi.frame.TestFrame.FIXED;

import java.util.List;
import java.util.Map;
import org.honegumi.stb.model.StbAnaBeam;
import org.junit.jupiter.api.Test;

class SpanLoadsTest {
  private final TestFrame frame = new TestFrame();

  @Test
  void aCombinationHasTheScaledLoadsOfItsCasesAndItsOwn() {
    StbAnaBeam beam = frame.span(4000, FIXED, FIXED);
    frame.spanLoads.addAll(1, 1, List.of(TestFrame.uniform(4000, Vector3.Z.times(-2))));
    frame.load(beam, TestFrame.uniform(4000, Vector3.Z.times(-1)));
    frame.loadCase("P");
    frame.load(beam, new SpanLoad.Point(2000, Vector3.Z.times(-1000)));
    frame.spanLoads.combine(frame.loadCase("C").getId(), Map.of(1, 1.0, 2, 1.5));
    frame.spanLoads.combine(frame.loadCase("2C+own").getId(), Map.of(3, 2.0));
    frame.load(beam, TestFrame.uniform(4000, Vector3.Z.times(-4)));

    FrameSolution solution = frame.solve();

    // w·L²/12 + P·L/8 at the ends, and w·L²/24 + P·L/8 at the middle.
    LineElement line = solution.elements().getFirst();
    List<SectionForces> first = solution.cases().get(2).forces(line);
    assertClose(first.getFirst().my(), -(3 * 16e6 / 12 + 1500 * 500));
    assertClose(first.get(2).my(), 3 * 16e6 / 24 + 1500 * 500);
    assertClose(solution.cases().get(3).forces(line).get(2).my(), 10 * 16e6 / 24 + 3000 * 500);
  }

  @Test
  void aCaseCannotBePartOfItself() {
    frame.spanLoads.combine(2, Map.of(1, 1.0));

    assertThatThrownBy(() -> frame.spanLoads.combine(1, Map.of(2, 1.0)))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
