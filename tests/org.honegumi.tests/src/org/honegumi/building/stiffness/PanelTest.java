package org.honegumi.building.stiffness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.stiffness.Rig.HEAD;
import static org.honegumi.building.stiffness.Rig.TIP;

import java.util.List;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.core.Diagnostic;
import org.honegumi.stb.model.StbAnaNodePanelProperty;
import org.honegumi.stb.model.StbAnaNodePanelRel;
import org.junit.jupiter.api.Test;

/** The sizes of joint panels, and what they add to a deflection. */
class PanelTest {
  private static final String ON = "option joint_panels on\n";

  @Test
  void thereAreNoneUnlessAskedForAndNoneAtMixedJoints() {
    assertThat(panels(Solved.of(Rig.bracket("")))).isEmpty();
    assertThat(panels(Solved.of(Rig.column("").girder(HEAD, TIP, 3, ""), ON))).isEmpty();
  }

  @Test
  void concretePanelLiesBetweenTheOuterBars() {
    Sketch sketch = new Sketch().column(at(0, 0, 0), HEAD, 2, "").girder(HEAD, TIP, 1, "");
    Solved solved = Solved.of(sketch.girder(HEAD, at(0, 3000, 4000), 2, ""), ON);
    // A column of 800 × 400 with girders 700 and 500 deep, each less 2 × 60.
    assertThat(sizes(solved)).containsExactly(680, 580, 280, 280, 380, 680);
    // The panel's face, 340, is beyond 400 − 175.
    assertThat(solved.stiffness("StbGirder", 1).zoneStart()).isEqualTo(340);
  }

  @Test
  void statedBarsSetThePanelsSize() {
    Sketch sketch =
        Rig.bracket("")
            .replacing(
                "width_Y=\"600\"/></StbSecFigureColumn_RC>",
                """
        width_Y="600"/></StbSecFigureColumn_RC><StbSecBarArrangementColumn_RC><StbSecBarColumnRectSame>
        <StbSecBarColumnRectSameSimple center_start_X="80" center_end_X="80" center_start_Y="70"
          center_end_Y="70" D_main="D25" N_X="4" N_Y="4" D_hoop="D13" N_hoop_X="2" N_hoop_Y="2"
          pitch_hoop="100"/></StbSecBarColumnRectSame></StbSecBarArrangementColumn_RC>""");
    assertThat(sizes(Solved.of(sketch, ON))).containsExactly(440, 580, 460, 0, 0, 0);
  }

  @Test
  void optionGivesTheInsetOfTheBars() {
    assertThat(sizes(Solved.of(Rig.bracket(""), ON + "option panel_bar_inset 100 mm")))
        .containsExactly(400, 500, 400, 0, 0, 0);
  }

  @Test
  void boxColumnHasTwoWebs() {
    assertThat(sizes(Solved.of(steel(), ON))).containsExactly(300, 400, 20, 0, 0, 0);
  }

  @Test
  void filledTubeIsConcreteOfTheSameShearStiffness() {
    Sketch sketch = new Sketch();
    sketch.member(
        "Column",
        "id_node_bottom='%s' id_node_top='%s' id_section='9' kind_structure='CFT'"
            .formatted(sketch.node(at(0, 0, 0)), sketch.node(HEAD)),
        "");
    sketch
        .girder(HEAD, TIP, 3, "")
        .replacing(
            "</StbSecColumn_S>",
            """
        </StbSecColumn_S><StbSecColumn_CFT id="9" name="C9"><StbSecSteelFigureColumn_CFT>
        <StbSecSteelColumn_CFT_Same shape="box" strength="SN400B"/>
        </StbSecSteelFigureColumn_CFT></StbSecColumn_CFT>""");
    // 280 of fill, and 20 of steel at 79,000 over the concrete's G.
    assertThat(sizes(Solved.of(sketch, ON)))
        .containsExactly(new double[] {300, 400, 280 + 20 * 79_000 / Rig.G, 0, 0, 0}, within(1e-2));
  }

  @Test
  void statedPanelAddsItsShearToTheDeflection() {
    // The flanges of the girder push the panel with M/D, M being P × 2850 at its face, and the
    // column pushes back with nothing, as it has no shear. So the panel holds (P × 2850)² / 2K,
    // with K = G·B·D·t, and halving G adds P × 2850² / K to the drop.
    double stiff = Rig.drop(Rig.push(stated("G='79000'"), "", "fz", 3), 3);
    Solved solved = Rig.push(stated("G='39500'"), "", "fz", 3);
    double arm = 3000 - 150;
    assertThat(Rig.drop(solved, 3) - stiff)
        .isCloseTo(1e4 * arm * arm / (79_000.0 * 300 * 400 * 20), withinPercentage(1e-4));
    assertThat(Rig.all(solved, StbAnaNodePanelRel.class))
        .extracting(StbAnaNodePanelRel::getValue)
        .containsExactly(List.of(1));
  }

  @Test
  void panelWithAMissingSizeIsAnError() {
    assertThat(Solved.errorsOf(stated("G='79000' B_Y='300'")))
        .extracting(Diagnostic::code)
        .containsExactly("building.panel-incomplete");
  }

  @Test
  void panelThatAnElementEndsInsideIsLeftOut() {
    Solved solved = Solved.of(steel().beam(at(100, 0, 4000), at(100, 1000, 4000)), ON);
    assertThat(panels(solved)).isEmpty();
    assertThat(solved.warning("building.panel-left-out")).contains("StbNode 2");
  }

  private static Sketch steel() {
    return new Sketch().column(at(0, 0, 0), HEAD, 3, "").girder(HEAD, TIP, 3, "");
  }

  private static Sketch stated(String attributes) {
    return steel()
        .calData(
            Rig.stated(
                "<StbCalNodePanels><StbCalNodePanel id='1' B_X='300' D_X='400' t_X='20' "
                    + attributes
                    + "/></StbCalNodePanels>",
                Rig.arranged("NodePanel", "NodeList", "2")));
  }

  private static List<StbAnaNodePanelProperty> panels(Solved solved) {
    return Rig.all(solved, StbAnaNodePanelProperty.class);
  }

  private static double[] sizes(Solved solved) {
    StbAnaNodePanelProperty it = panels(solved).getFirst();
    return new double[] {it.getBX(), it.getDX(), it.getTX(), it.getBY(), it.getDY(), it.getTY()};
  }
}
