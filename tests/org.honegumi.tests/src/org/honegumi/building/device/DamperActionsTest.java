package org.honegumi.building.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.honegumi.building.Sketch.at;

import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.frame.CaseResult;
import org.honegumi.frame.LineElement;
import org.honegumi.frame.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which motions a damper resists, and what one without stiffness still does. */
class DamperActionsTest {
  private static final String KIND = "StbDampingDevice";
  private static final String STEEL =
      "weight='3000'><StbCalHistoryDampingDeviceProperty type_specification='STANDARD' model_restoring='NORMALBI'"
          + " strength='LY225' stiffness='100000' strength_yield='200000' gradient='0.01'/>";
  private static final String VISCOUS =
      "weight='7000'><StbCalViscousDampingDeviceProperty type_specification='STANDARD' coefficient_damping='500'/>";
  private static final String MASS =
      "weight='7000'><StbCalMassDampingDeviceProperty type_specification='STANDARD'/>";

  /** Moves one end of a damper against the other in all three directions. */
  private static final String PUSH =
      "case Push { force fx 100 kN fy 100 kN fz 100 kN on nodes at story \"3F\" }\n";

  private static Sketch damper(Sketch sketch, Vector3 start, Vector3 end, String attributes) {
    return sketch.member(
        "DampingDevice", sketch.ends(start, end) + "id_section='1' " + attributes, "");
  }

  /** Between the middles of two girders along X. */
  private static Sketch stud(String attributes, String property) {
    Sketch sketch =
        damper(
            Sketch.tower(2),
            at(3000, 0, 4000),
            at(3000, 0, 8000),
            "type_shape='POST' " + attributes);
    return Rigs.withDamper(sketch, Rigs.SPECIFIED, property, "");
  }

  /** Force over slip along X, Y and Z, between the tips of rigid arms that meet at the middle. */
  private static double[] solvedStiffness(Solved solved, String caseName) {
    LineElement link = Rigs.elements(solved, KIND, 1).getFirst();
    CaseResult result = solved.result(caseName);
    Vector3 arm = link.end().minus(link.start()).times(0.5);
    double[] start = result.displacement(link.startNode());
    double[] end = result.displacement(link.endNode());
    Vector3 slip =
        Vector3.of(end, 0)
            .minus(Vector3.of(end, 3).cross(arm))
            .minus(Vector3.of(start, 0))
            .minus(Vector3.of(start, 3).cross(arm));
    double[] forces = result.globalEndForces(link);
    return new double[] {forces[6] / slip.x(), forces[7] / slip.y(), forces[8] / slip.z()};
  }

  /** In an upright, y is global Y and z lies along X. A turn of 90° exchanges them. */
  @ParameterizedTest
  @CsvSource({
    "auto, 0, 100000, 0, 0",
    "axial, 0, 0, 0, 100000",
    "shear_y, 0, 0, 100000, 0",
    "shear_z, 0, 100000, 0, 0",
    "shear_both, 0, 100000, 100000, 0",
    "shear_y, 90, 100000, 0, 0",
    "shear_z, 90, 0, 100000, 0"
  })
  void theOptionChoosesWhatAStudResists(String action, int rotation, double x, double y, double z) {
    Solved solved =
        Solved.of(
            stud("rotate='" + rotation + "'", STEEL), PUSH + "option damper_action " + action);
    assertThat(solvedStiffness(solved, "Push"))
        .containsExactly(new double[] {x, y, z}, within(0.01));
  }

  @Test
  void aGirderDamperCouplesTwoColumnsInUprightShear() {
    Sketch sketch = new Sketch().story("1F", 0, "GENERAL").story("2F", 4000, "GENERAL");
    sketch.column(at(0, 0, 0), at(0, 0, 4000), 1, "");
    sketch.column(at(2000, 0, 0), at(2000, 0, 4000), 1, "");
    damper(sketch, at(0, 0, 4000), at(2000, 0, 4000), "type_shape='GIRDER'");
    Solved solved =
        Solved.of(
            Rigs.withDamper(sketch, Rigs.SPECIFIED, STEEL, ""),
            "case Push { force fx 100 kN on nodes at story \"2F\" }");
    // E = 22,668.9, I = 1.08e10, A = 360,000, h = 4000, and each arm is a = 1000.
    // Cut at its middle, it slips 2a·P·h²/(2EI) = 6.535300 mm. A unit shear closes that by
    // 2a²·h/(EI) + 2h/(EA) + 1/k = 3.267650e-5 + 0.098029e-5 + 1e-5.
    double[] forces =
        solved.result("Push").globalEndForces(Rigs.elements(solved, KIND, 1).getFirst());
    assertThat(forces[8]).isCloseTo(6.535300 / 4.365679e-5, withinPercentage(1e-3));
    assertThat(forces[4] / forces[8]).isCloseTo(1000, within(1e-6));
    assertThat(forces[10] / forces[8]).isCloseTo(1000, within(1e-6));
    assertThat(solved.warning("building.damper-action-unstated")).contains(KIND);
  }

  @Test
  void aGirderDampersPiecesAreBeamSections() {
    Sketch sketch =
        damper(
            Sketch.tower(2),
            at(0, 0, 6000),
            at(6000, 0, 6000),
            "type_shape='GIRDER' " + Rigs.pieces(2, 2500));
    Solved solved = Solved.of(Rigs.withDamper(sketch, Rigs.SPECIFIED, STEEL, ""));
    // 300 by 500: I = 3.125e9, As = 125,000, E = 22,668.9, G = 9445.39, a = 500, l = 2500.
    // Each gives (3000³ − 500³)/(3EI) + 2500/(G·As) = 1.264581e-4 + 0.021174e-4.
    assertThat(solvedStiffness(solved, "KX")[2])
        .isCloseTo(1 / (2 * 1.285755e-4 + 1e-5), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void viscousAndMassDampersOnlyWeigh(boolean viscous) {
    Solved solved = Solved.of(stud("number='2'", viscous ? VISCOUS : MASS), PUSH);
    Solved bare = Solved.of(Sketch.tower(2));
    assertThat(Rigs.elements(solved, KIND, 1)).isEmpty();
    assertThat(solved.warning("building.damper-weight-only")).contains(KIND);
    assertThat(solved.weight("G") - bare.weight("G")).isCloseTo(14000, within(1e-3));
    // Both ends are above the base, so the base shear gains C0 × 14,000.
    assertThat(solved.result("KX").applied()[0] - bare.result("KX").applied()[0])
        .isCloseTo(2800, within(1e-3));
  }

  @Test
  void aViscousDamperTakesAGivenStiffnessAndAMassDamperDoesNot() {
    String script = "option damper_stiffness 50 kN/mm";
    // Two side by side.
    assertThat(solvedStiffness(Solved.of(stud("number='2'", VISCOUS), script), "KX")[0])
        .isCloseTo(100000, withinPercentage(1e-4));

    Solved mass = Solved.of(stud("", MASS), script);
    assertThat(Rigs.elements(mass, KIND, 1)).isEmpty();
    assertThat(mass.warning("building.damper-stiffness-refused")).contains(KIND);
  }

  @Test
  void aRestrainerAddsWeightAndNoStiffness() {
    String core =
        "<StbSecSteelFigureDampingDevice><StbSecSteelFigureDampingDeviceHistory shape='plate' strength='LY225'"
            + " length='3000' kind_section_stiffner='S' id_section_stiffner='3'/></StbSecSteelFigureDampingDevice>";
    Sketch sketch =
        damper(Sketch.tower(2), at(0, 0, 4000), at(3000, 0, 8000), "type_shape='BRACE'")
            .steel("<StbSecFlatBar name='plate' B='200' t='20'/>");
    Solved solved = Solved.of(Rigs.withDamper(sketch, core, "", ""));
    // (200 × 20 + 300² − 280²) × 3000 × 77e-6
    assertThat(solved.weight("G") - Solved.of(Sketch.tower(2)).weight("G"))
        .isCloseTo(3603.6, within(1e-3));
    // A bar of 5000 that is as stiff as the core of 3000.
    assertThat(solved.stiffness(KIND, 1).properties().area())
        .isCloseTo(4000 * 5000 / 3000.0, within(1e-6));
  }
}
