package org.honegumi.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.frame.Close.assertAllClose;
import static org.honegumi.frame.Close.assertBalanced;
import static org.honegumi.frame.Close.assertClose;
import static org.honegumi.frame.TestFrame.FIXED;

import java.util.List;
import org.honegumi.core.Diagnostic;
import org.honegumi.stb.model.SpringDirection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpringTest {
  private final TestFrame frame = new TestFrame();
  private final TestElements add = new TestElements(frame);

  @ParameterizedTest
  @CsvSource({"UX,0", "UY,1", "UZ,2", "TX,3", "TY,4", "TZ,5"})
  void springsInSeriesBetweenCoincidentNodesAddTheirFlexibilities(
      SpringDirection direction, int at) {
    frame.node(1, 5, 6, 7, FIXED);
    frame.node(2, 5, 6, 7, "");
    frame.node(3, 5, 6, 7, "");
    add.spring(1, 2, direction, 2000);
    add.spring(3, 2, direction, 3000);
    double[] load = new double[6];
    load[at] = 60;
    frame.load(3, Vector3.of(load, 0), Vector3.of(load, 3));

    FrameSolution solution = frame.solve();

    CaseResult result = solution.cases().getFirst();
    assertThat(frame.diagnostics.all()).isEmpty();
    assertClose(result.displacement(3)[at], 60.0 / 2000 + 60.0 / 3000);
    List<SpringElement> springs = solution.elementsOf(SpringElement.class);
    assertClose(result.springForce(springs.getFirst()), 60);
    assertClose(result.springForce(springs.getLast()), -60);
    assertClose(result.nodalForces(springs.getFirst())[at], -60);
    assertBalanced(result);
  }

  @Test
  void anAxialSpringActsAlongItsLine() {
    frame.node(1, 0, 0, 0, FIXED);
    frame.node(2, 300, 0, 400, "");
    add.spring(1, 2, SpringDirection.AXIAL, 100);
    frame.force(2, 30, 0, 40);

    assertAllClose(frame.result().displacement(2), 0.3, 0, 0.4, 0, 0, 0);
  }

  @Test
  void theMomentOfAShearSpringWithLengthIsAReactionAndIsSaid() {
    frame.node(1, 0, 0, 0, FIXED);
    frame.node(2, 0, 0, 500, "");
    add.spring(1, 2, SpringDirection.UX, 100);
    frame.force(2, 40, 0, 0);

    FrameSolution solution = frame.solve();

    CaseResult result = solution.cases().getFirst();
    assertClose(result.displacement(2)[0], 0.4);
    assertAllClose(result.reaction(1), -40, 0, 0, 0, -40 * 500 / 2, 0);
    assertAllClose(result.reaction(2), 0, 0, 0, 0, -40 * 500 / 2, 0);
    assertThat(solution.supportedNodeIds()).containsExactly(1, 2);
    assertThat(frame.diagnostics.all())
        .extracting(Diagnostic::code)
        .containsExactly("frame.spring-couple");
    assertBalanced(result);
  }

  @Test
  void aSpringNeedsTwoNodesAndAnAxialOneALength() {
    frame.node(1, 0, 0, 0, FIXED);
    frame.node(2, 0, 0, 0, "");
    add.spring(1, 2, SpringDirection.AXIAL, 100);
    add.spring(2, 2, SpringDirection.UX, 100);

    assertThat(frame.errors())
        .extracting(Diagnostic::code)
        .containsExactly("frame.zero-length", "frame.spring-one-node");
  }
}
