package org.honegumi.building.stiffness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.stiffness.Rig.HEAD;
import static org.honegumi.building.stiffness.Rig.TIP;

import org.honegumi.building.MemberStiffness;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.frame.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rigid zones, against the rules and against cantilevers worked by hand. */
class RigidZoneTest {
  @ParameterizedTest
  @CsvSource({
    "rigid_zones off, 0, 0",
    "rigid_zone_inset 0, 300, 350",
    "rigid_zone_inset 0.5, 0, 50"
  })
  void optionsMoveTheEndOfAZone(String option, double girder, double column) {
    Solved solved = Solved.of(Rig.bracket(""), "option " + option);
    assertThat(solved.stiffness("StbGirder", 1).zoneStart()).isEqualTo(girder);
    assertThat(solved.stiffness("StbColumn", 1).zoneEnd()).isEqualTo(column);
  }

  @Test
  void steelHasAZoneOnlyWithAnInset() {
    Sketch steel = new Sketch().column(at(0, 0, 0), HEAD, 3, "").girder(HEAD, TIP, 3, "");
    assertThat(Solved.of(steel).stiffness("StbGirder", 1).zoneStart()).isZero();
    Solved solved = Solved.of(steel, "option steel_zone_inset 50 mm");
    assertThat(solved.stiffness("StbGirder", 1).zoneStart()).isEqualTo(150 - 50);
    assertThat(solved.stiffness("StbColumn", 1).zoneEnd()).isEqualTo(200 - 50);
  }

  @Test
  void steelColumnIsRigidToTheFaceOfAConcreteGirderWhichHasNoZone() {
    Solved solved =
        Solved.of(new Sketch().column(at(0, 0, 0), HEAD, 3, "").girder(HEAD, TIP, 1, ""));
    assertThat(solved.stiffness("StbColumn", 1).zoneEnd()).isEqualTo(350);
    assertThat(solved.stiffness("StbGirder", 1).zoneStart()).isZero();
  }

  @Test
  void roundColumnHasOneFaceInEveryDirection() {
    Sketch sketch = Rig.column("").girder(HEAD, at(3000, 3000, 4000), 1, "");
    sketch.replacing(
        "<StbSecColumnRect width_X=\"600\" width_Y=\"600\"/>", "<StbSecColumnCircle D='600'/>");
    assertThat(Solved.of(sketch).stiffness("StbGirder", 1).zoneStart())
        .isCloseTo(125, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"option node_level girder_top, 100", "'', 200"})
  void deepGirderBelowShortensTheClearHeightUnlessNodesAreAtTops(String script, double foot) {
    // A 700 girder below and a 500 one above: drawn, the clear height is 4000 − 500, so the faces
    // are 250 + 250. With nodes at the centres they are 350 + 250. The inset is 150.
    Sketch sketch =
        Rig.column("").girder(HEAD, TIP, 2, "").girder(at(0, 0, 0), at(3000, 0, 0), 1, "");
    Solved solved = Solved.of(sketch, script);
    assertThat(solved.building().assumptions().toString().contains("node_level"))
        .isEqualTo(script.isEmpty());
    MemberStiffness column = solved.stiffness("StbColumn", 1);
    assertThat(column.zoneStart()).isEqualTo(foot);
    assertThat(column.zoneEnd()).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource({"off, 3000", "on, 2875"})
  void axialStiffnessIsOverTheWholeLengthUnlessAsked(String option, double length) {
    Solved solved =
        Rig.heldAndPushed(Rig.bracket(""), "option axial_rigid_zones " + option, "fx", 3);
    assertThat(-solved.result("Push").displacement(3)[0])
        .isCloseTo(1e4 * length / (Rig.E * 280_000), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void zoneRunsPastANodeNearTheColumn(boolean isTwoMembers) {
    Vector3 near = at(60, 0, 4000);
    Sketch sketch = Rig.column("");
    int tip = sketch.node(TIP);
    if (isTwoMembers) {
      sketch.girder(HEAD, near, 1, "").girder(TIP, near, 1, "");
    } else {
      sketch.girder(HEAD, TIP, 1, "").beam(near, at(60, 1000, 4000));
    }
    Solved solved = Rig.heldAndPushed(sketch, "", "fz", tip);
    // The millimetre left to bend in the first element adds 3/2875 of the bending, or 0.1 %.
    assertThat(Rig.drop(solved, tip)).isCloseTo(Rig.cantilever(2875), withinPercentage(0.12));
    assertThat(solved.stiffness("StbGirder", 1).zoneStart()).isEqualTo(125);
  }

  @ParameterizedTest
  @CsvSource({"face, 5750", "node, 6000"})
  void pinIsAtTheEndOfItsZoneEvenPastANode(String position, double span) {
    Sketch sketch = Rig.twoColumns().girder(HEAD, at(6000, 0, 4000), 1, "");
    sketch.beam(at(60, 0, 4000), at(60, 1000, 4000));
    int middle = sketch.node(TIP);
    sketch.calData(Rig.onFirst("MemberConditions", "GirderCondition", "start_Y='PIN' end_Y='PIN'"));
    Solved solved = Rig.push(sketch, "option pin_position " + position, "fz", middle);
    assertThat(Rig.rowAt(solved, "StbGirder", 1, 3000).my()).isCloseTo(1e4 * span / 4, within(1.0));
  }

  @Test
  void zonesLeaveATenthOfAShortSpan() {
    // 125 + 125 would fill a span of 250.
    Sketch sketch = Rig.column("").column(at(250, 0, 0), at(250, 0, 4000), 1, "");
    Solved solved = Solved.of(sketch.girder(HEAD, at(250, 0, 4000), 1, ""));
    assertThat(solved.stiffness("StbGirder", 1).zoneStart()).isCloseTo(112.5, within(1e-9));
    assertThat(solved.warning("building.zone-shortened")).contains("StbGirder 1");
  }

  @ParameterizedTest
  @CsvSource({
    // 600 deeper over 1000 is 31°. 1.5 × 700 = 1050 is reached after 250/600 of it.
    "1300, 1000, 416.6667",
    // Over 2000 it is 17°, which leaves 300 − 1210/4, or nothing.
    "1300, 2000, 0",
    // 1400 deeper over 700 is 63°: the toe less 700/4.
    "2100, 700, 525",
    // 45°, but never 1050 deep. At the face it is 700, which gives 300 − 175.
    "1000, 300, 125"
  })
  void haunchGivesAZoneByItsSlope(double depth, double length, double zone) {
    Sketch sketch =
        stepped(
            "<StbSecBeamTaper start_width='400' start_depth='%s' end_width='400' end_depth='700'/>"
                .formatted(depth),
            length);
    assertThat(Solved.of(sketch).stiffness("StbGirder", 1).zoneStart())
        .isCloseTo(zone, within(1e-3));
  }

  @Test
  void columnZoneReachesTheSoffitOfAHaunch() {
    Sketch sketch =
        stepped(
            "<StbSecBeamTaper start_width='400' start_depth='1300' end_width='400' end_depth='700'/>",
            1000);
    assertThat(Solved.of(sketch).stiffness("StbColumn", 1).zoneEnd())
        .isCloseTo(650 - 150, within(1e-9));
  }

  @Test
  void steppedCantileverBendsByEachOfItsSections() {
    // 800 wide for 1000, then 400. The zone is 125, so arms run from 2875 to 2000, and on to 0.
    Sketch sketch = stepped("<StbSecBeamStraight width='800' depth='700'/>", 1000);
    double root = (Math.pow(2875, 3) - Math.pow(2000, 3)) / (3 * 2 * Rig.EI) + 875 / (2 * Rig.GAS);
    assertThat(Rig.drop(Rig.heldAndPushed(sketch, "", "fz", 3), 3))
        .isCloseTo(1e4 * root + Rig.cantilever(2000), withinPercentage(1e-4));
  }

  @Test
  void steepHaunchIsRigidOverAllItsSteps() {
    Sketch sketch =
        stepped(
            "<StbSecBeamTaper start_width='400' start_depth='2100' end_width='400' end_depth='700'/>",
            700);
    // From 525 to 700 the depth falls from 1050 to 700, so the drop lies between those of a
    // cantilever of 2300 and one of 2475.
    assertThat(Rig.drop(Rig.heldAndPushed(sketch, "", "fz", 3), 3))
        .isBetween(Rig.cantilever(2300), Rig.cantilever(2475));
  }

  @Test
  void criticalPositionsAreTheFacesOfSteelToo() {
    Sketch steel = new Sketch().column(at(0, 0, 0), HEAD, 3, "").girder(HEAD, TIP, 3, "");
    Solved solved = Rig.push(steel, "", "fz", 3);
    assertThat(Rig.rowAt(solved, "StbGirder", 1, 150).my()).isCloseTo(-1e4 * 2850, within(1e-2));
    assertThat(Rig.beam(solved, "StbColumn", 1).getStbAnaBeamCriticalPosition().getEndZ())
        .isEqualTo(200);
    assertThat(
            Rig.beam(Solved.of(steel, "option critical_position node"), "StbGirder", 1)
                .getStbAnaBeamCriticalPosition())
        .isNull();
  }

  @Test
  void workingShowsHowAZoneWasReached() {
    assertThat(Solved.working(Rig.bracket(""), "", "StbGirder", 1))
        .filteredOn(step -> step.formula().startsWith("λ"))
        .extracting(step -> step.inputs() + " " + step.results())
        .containsExactly(
            "[f = 300 mm, α = 0.25, D = 700 mm] [λ = 125 mm]",
            "[f = 300 mm, α = 0.25, D = 400 mm] [λ = 200 mm]");
  }

  /** The bracket, with another figure for the first stretch of its girder. */
  private static Sketch stepped(String figure, double length) {
    Sketch sketch = Rig.column("");
    sketch.member(
        "Girder",
        sketch.ends(HEAD, TIP) + "id_section='9' kind_structure='RC' isFoundation='false'",
        "<StbGirderConcreteSwitch order='1' distance='%s'/>".formatted(length));
    return sketch.replacing(
        "<StbSecBeam_S id=\"3\"",
        """
        <StbSecBeam_RC id="9" name="G9"><StbSecFigureBeam_RC order="1">%s</StbSecFigureBeam_RC>
        <StbSecFigureBeam_RC order="2"><StbSecBeamStraight width="400" depth="700"/>
        </StbSecFigureBeam_RC></StbSecBeam_RC><StbSecBeam_S id="3"\
        """
            .formatted(figure));
  }
}
