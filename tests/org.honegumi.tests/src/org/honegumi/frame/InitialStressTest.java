package org.honegumi.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.frame.Close.assertAllClose;
import static org.honegumi.frame.Close.assertBalanced;
import static org.honegumi.frame.Close.assertClose;
import static org.honegumi.frame.Close.assertNegligible;
import static org.honegumi.frame.Close.rowAt;
import static org.honegumi.frame.Close.values;
import static org.honegumi.frame.TestFrame.A;
import static org.honegumi.frame.TestFrame.E;
import static org.honegumi.frame.TestFrame.FIXED;
import static org.honegumi.frame.TestFrame.IY;

import org.honegumi.core.Diagnostic;
import org.honegumi.core.Severity;
import org.honegumi.stb.model.SpringDirection;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.StbAnaLoadBeamInitialStress;
import org.honegumi.stb.model.StbAnaLoadNodePanelInitialStress;
import org.honegumi.stb.model.StbAnaLoadSpringInitialStress;
import org.honegumi.stb.model.StbAnaLoadSupportInitialStress;
import org.honegumi.stb.model.StbAnaLoadTrussInitialStress;
import org.honegumi.stb.model.StbAnaLoadWallInitialStress;
import org.honegumi.stb.model.StbAnaNodePanelProperty;
import org.honegumi.stb.model.SupportDirection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InitialStressTest {
  private final TestFrame frame = new TestFrame();
  private final TestElements add = new TestElements(frame);

  @Test
  void asALoadAPrestressIsSharedWithWhatResistsIt() {
    frame.node(1, 0, 0, 0, FIXED);
    frame.node(2, 4000, 0, 0, "");
    frame.truss(1, 2);
    double stiffness = E * A / 4000;
    frame.support(2, SupportDirection.UX, 3 * stiffness);
    add.stress(StbAnaLoadTrussInitialStress.class, 1).setN(1000);

    FrameSolution solution = frame.solve();

    CaseResult result = solution.cases().getFirst();
    assertClose(result.displacement(2)[0], -1000 / (4 * stiffness));
    assertClose(rowAt(solution, 2000).n(), 750);
    assertClose(result.reaction(2)[0], 750);
    assertCodes("frame.initial-stress-released");
  }

  @Test
  void aPrestressedSpringOrSupportRelaxesAgainstTheOther() {
    frame.node(1, 0, 0, 0, FIXED);
    frame.node(2, 0, 0, 0, "");
    add.spring(1, 2, SpringDirection.UZ, 100);
    frame.support(2, SupportDirection.UZ, 300);
    add.stress(StbAnaLoadSpringInitialStress.class, 1).setForce(30);
    add.stress(StbAnaLoadSupportInitialStress.class, 1).setForce(10);

    FrameSolution solution = frame.solve();

    // u = −(30 + 10)/400, which leaves 10 − 30 in the support and 30 − 10 in the spring.
    CaseResult result = solution.cases().getFirst();
    assertAllClose(
        solution.elementsOf(SpringElement.class).stream()
            .mapToDouble(result::springForce)
            .toArray(),
        -20,
        20);
    assertClose(result.reaction(2)[2], 20);
    assertClose(result.reaction(1)[2], -20);
  }

  @Test
  void anInitialStateAddsToForcesAndReactionsAndMovesNothing() {
    frame.span(4000, FIXED, "");
    // As under 300 N downward at the tip.
    StbAnaLoadBeamInitialStress stress = add.stress(StbAnaLoadBeamInitialStress.class, 1);
    stress.setN(70);
    stress.setStartQz(300);
    stress.setStartMy(-300 * 4000);
    stress.setEndQz(-300);
    frame.analysis("A", frame.loadCase("P").getId()).setIdInitialStressLoadCase(1);
    frame.force(2, 0, 0, -100);

    FrameSolution solution = frame.solve();

    assertThat(solution.cases()).extracting(CaseResult::name).containsExactly("A");
    CaseResult result = solution.cases().getFirst();
    assertClose(result.displacement(2)[2], -100 * Math.pow(4000, 3) / (3 * E * IY));
    assertAllClose(values(rowAt(solution, 1000)), 70, 0, 400, 0, -400 * 3000, 0);
    assertAllClose(result.reaction(1), -70, 0, 400, 0, -400 * 4000, 0);
    assertBalanced(result);
    assertCodes("frame.initial-state");
  }

  @Test
  void endForcesThatImplyASpanLoadGiveOnlyTheEnds() {
    frame.span(4000, FIXED, FIXED);
    StbAnaLoadBeamInitialStress stress = add.stress(StbAnaLoadBeamInitialStress.class, 1);
    stress.setStartQz(300);
    stress.setStartMy(-200);
    stress.setEndQz(300);
    stress.setEndMy(200);

    FrameSolution solution = frame.solve();

    assertAllClose(values(rowAt(solution, 4000)), 0, 0, -300, 0, -200, 0);
    assertThat(rowAt(solution, 2000).my()).isNaN();
    assertClose(solution.cases().getFirst().applied()[2], -600);
  }

  @Test
  void theLoadsOfAnInitialCaseAreSolvedWithIt() {
    StbAnaBeam beam = frame.span(4000, FIXED, "");
    frame.load(beam, TestFrame.uniform(4000, Vector3.Z.times(-2)));
    frame.analysis("A", frame.loadCase("P").getId()).setIdInitialStressLoadCase(1);
    frame.load(beam, TestFrame.uniform(4000, Vector3.Z.times(-1)));

    assertClose(rowAt(frame.solve(), 2000).my(), -3.0 * 2000 * 2000 / 2);
    assertCodes("frame.initial-case-loads");
  }

  @ParameterizedTest
  @ValueSource(doubles = {500, 800})
  void wallsAndPanelsKeepTheirInitialState(double shear) {
    frame.node(1, 0, 0, 0, FIXED);
    frame.node(2, 4000, 0, 0, FIXED);
    frame.node(3, 4000, 0, 3000, "");
    frame.node(4, 0, 0, 3000, "");
    add.wall(1, 2, 3, 4);
    StbAnaNodePanelProperty panel = add.panel(1, 0);
    panel.setBY(400);
    panel.setDY(500);
    panel.setTY(10);
    add.stress(StbAnaLoadNodePanelInitialStress.class, 1).setYTau(18);
    StbAnaLoadWallInitialStress stress = add.stress(StbAnaLoadWallInitialStress.class, 1);
    stress.setN(100);
    stress.setQ(shear);
    stress.setBottomM(200 * 3000);
    stress.setTopM(300 * 3000);
    frame.analysis("A", frame.loadCase("none").getId()).setIdInitialStressLoadCase(1);

    FrameSolution solution = frame.solve();

    CaseResult result = solution.cases().getFirst();
    WallForces forces = result.wallForces(solution.elementsOf(WallElement.class).getFirst());
    assertAllClose(
        new double[] {forces.n(), forces.q(), forces.footMoment(), forces.headMoment()},
        100,
        shear,
        200 * 3000,
        -300 * 3000);
    assertClose(result.reactionTotal()[0], shear);
    assertClose(result.panelShear(solution.elementsOf(PanelElement.class).getFirst()).y(), 18);
    assertNegligible(result.displacement(3)[0], 1);
    assertThat(frame.diagnostics.of(Severity.WARNING)).hasSize(shear == 500 ? 0 : 1);
  }

  private void assertCodes(String... codes) {
    assertThat(frame.diagnostics.all()).extracting(Diagnostic::code).containsExactly(codes);
  }
}
