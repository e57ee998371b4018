package org.honegumi.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.Sketch.bay;

import java.util.List;
import java.util.stream.Stream;
import org.honegumi.core.Diagnostic;
import org.honegumi.frame.CaseResult;
import org.honegumi.frame.LineElement;
import org.honegumi.frame.SectionForces;
import org.honegumi.frame.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every expected value is worked by hand. */
class StiffnessRulesTest {
  /** 33,500 × (23/24)² × (24/60)^(1/3). */
  private static final double E = 22_668.95;

  @Test
  void rigidZonesReachTheFaceLessAQuarterOfTheOwnDepth() {
    Solved solved = Solved.of(Sketch.tower(1));
    assertThat(solved.stiffness("StbGirder", 1).zoneStart()).isEqualTo(300 - 700 / 4.0);
    assertThat(solved.stiffness("StbColumn", 1).zoneEnd()).isEqualTo(350 - 600 / 4.0);
    assertThat(solved.stiffness("StbColumn", 1).zoneStart()).isZero();
  }

  @Test
  void steelGirderIsRigidToTheFaceOfAConcreteColumnOnly() {
    Sketch sketch = new Sketch().column(at(0, 0, 0), at(0, 0, 4000), 2, "");
    sketch.column(at(6000, 0, 0), at(6000, 0, 4000), 3, "");
    Solved solved = Solved.of(sketch.girder(at(0, 0, 4000), at(6000, 0, 4000), 3, ""));
    assertThat(solved.stiffness("StbGirder", 1).zoneStart()).isEqualTo(400);
    assertThat(solved.stiffness("StbGirder", 1).zoneEnd()).isZero();
    assertThat(solved.stiffness("StbColumn", 1).zoneEnd()).isZero();
  }

  @Test
  void slabMakesAnEdgeGirderAnLSection() {
    // Clear distance 3,600 is over half the span, so 600 of slab acts: areas 280,000 and 90,000,
    // centroids 275 apart. I = 1.143333e10 + 1.6875e8 + (280,000 × 90,000 / 370,000) × 275².
    assertThat(Solved.of(Sketch.tower(1)).stiffness("StbGirder", 1).properties().iy())
        .isCloseTo(1.675276e10, within(1e4));
  }

  @ParameterizedTest
  @CsvSource({"0, 800, 400", "90, 400, 800"})
  void columnBendsAboutItsRotatedAxes(double rotation, double alongX, double alongY) {
    Sketch sketch = new Sketch().story("1F", 0, "GENERAL").story("2F", 4000, "GENERAL");
    sketch.column(at(0, 0, 0), at(0, 0, 4000), 2, "rotate='" + rotation + "'");
    Solved solved = Solved.of(sketch, "case Push { force fx 10 kN on nodes at story \"2F\" }");
    double bending = 1e4 * Math.pow(4000, 3) / (3 * E * alongY * Math.pow(alongX, 3) / 12);
    double shear = 1e4 * 4000 * 1.2 / (E / 2.4 * 320_000);
    assertThat(solved.result("Push").displacement(2)[0]).isCloseTo(bending + shear, within(1e-5));
  }

  @Test
  void coincidentNodesBecomeTheLowestAndMembersAreSplitWhereOthersEnd() {
    Sketch sketch = Sketch.tower(1);
    int first = sketch.node(at(3000, 0, 4000));
    sketch.duplicateNode(at(3000, 0, 4000)).beam(at(3000, 0, 4000), at(3000, 4000, 4000));
    Solved solved = Solved.of(sketch);
    assertThat(solved.elements("StbBeam", 1).getFirst().startNode()).isEqualTo(first);
    assertThat(solved.analysis().solution().nodeIds()).doesNotContain(first + 1);
    assertThat(solved.elements("StbGirder", 1))
        .extracting(LineElement::length)
        .containsExactly(3000.0, 3000.0);
  }

  @Test
  void secondaryBeamIsPinnedButACantileverAndItsBackSpanAreNot() {
    Sketch sketch = new Sketch().frameUnder(bay(4000));
    sketch.beam(at(3000, 0, 4000), at(3000, 4000, 4000));
    Solved solved = Solved.of(sketch.beam(at(3000, 0, 4000), at(3000, -2000, 4000)));
    List<SectionForces> backSpan =
        solved.result("G").forces(solved.elements("StbBeam", 1).getFirst());
    List<SectionForces> overhang =
        solved.result("G").forces(solved.elements("StbBeam", 2).getFirst());
    // w (l² − 200²) / 2, with w = 3.6 N/mm from the girder's face.
    assertThat(overhang.getFirst().my()).isCloseTo(-7.128e6, within(1e-2));
    assertThat(backSpan.getFirst().my()).isNegative();
    assertThat(backSpan.getLast().my()).isCloseTo(0, within(1e-2));
    assertThat(solved.warning("building.loose-end")).contains("StbBeam 2").doesNotContain("Beam 1");
  }

  @Test
  void beamThatTheFileSplitsInMidSpanIsStillSimplySupported() {
    Sketch sketch = new Sketch().frameUnder(bay(4000));
    sketch.beam(at(3000, 0, 4000), at(3000, 2000, 4000));
    Solved solved = Solved.of(sketch.beam(at(3000, 2000, 4000), at(3000, 4000, 4000)));
    // w c (2 l − c) / 8, with c = 3,600 between the girders.
    assertThat(solved.result("G").forces(solved.elements("StbBeam", 1).getFirst()).getLast().my())
        .isCloseTo(3.6 * 3600 * 4400 / 8, within(1e-2));
  }

  @Test
  void statedPinReleasesAGirder() {
    Sketch sketch = new Sketch().frameUnder(bay(4000));
    sketch.calData(
        """
        <StbCalCondition><StbCalMemberConditions>
          <StbCalGirderCondition id="1" start_Y="PIN"/></StbCalMemberConditions></StbCalCondition>
        <StbCalConditionArrangements><StbCalGirderConditionArr>
          <StbCalGirderConditionList>1</StbCalGirderConditionList>
          <StbCalGirderConditionMemList>1</StbCalGirderConditionMemList>
        </StbCalGirderConditionArr></StbCalConditionArrangements>""");
    Solved solved = Solved.of(sketch);
    List<SectionForces> forces =
        solved.result("G").forces(solved.elements("StbGirder", 1).getFirst());
    // The pin is at the end of the zone, 300 − 700/4 from the node.
    assertThat(forces.get(1).my()).isCloseTo(0, within(1e-2));
    assertThat(forces.getFirst().my()).isNegative();
    assertThat(forces.getLast().my()).isLessThan(-1e6);
  }

  @Test
  void basesAreFixedUnlessFoundationGirdersJoinThem() {
    Sketch sketch = Sketch.tower(1).girder(bay(0)[0], bay(0)[1], 1, "isFoundation='true'");
    CaseResult quake = Solved.of(sketch).result("KX");
    assertThat(quake.reaction(sketch.node(bay(0)[0]))[4]).isZero();
    assertThat(quake.reaction(sketch.node(bay(0)[2]))[4]).isLessThan(-1e6);
  }

  @Test
  void columnOnAnUpperGirderIsNoBase() {
    Sketch sketch = Sketch.tower(1).story("3F", 8000, "GENERAL");
    Solved solved = Solved.of(sketch.column(at(3000, 0, 4000), at(3000, 0, 8000), 1, ""));
    assertThat(solved.analysis().solution().supportedNodeIds()).hasSize(4);
  }

  @Test
  void slabsThatDoNotTouchAreSeparateRigidFloors() {
    Vector3[] annex =
        Stream.of(bay(4000)).map(it -> it.plus(at(9000, 0, 0))).toArray(Vector3[]::new);
    Solved solved = Solved.of(Sketch.tower(1).frameUnder(annex).slab("", annex));
    assertThat(solved.building().frame().rigidFloors()).hasSize(2).allMatch(it -> it.size() == 4);
  }

  @ParameterizedTest
  @CsvSource({"TENSIONANDCOMPRESSION, 11600", "TENSION, 5800"})
  void tensionOnlyBraceHasHalfItsArea(String feature, double area) {
    Sketch sketch =
        Sketch.tower(1).brace(bay(0)[0], bay(4000)[1], "feature_brace='" + feature + "'");
    assertThat(Solved.of(sketch).stiffness("StbBrace", 1).properties().area())
        .isCloseTo(area, within(1e-6));
  }

  @Test
  void frameWithNothingUnderItIsAnError() {
    assertThat(Solved.errorsOf(new Sketch().girder(at(0, 0, 0), at(6000, 0, 0), 1, "")))
        .extracting(Diagnostic::code)
        .containsExactly("building.no-supports");
  }

  static Sketch walled(String attributes) {
    return Sketch.tower(1)
        .girder(bay(0)[0], bay(0)[1], 1, "")
        .wall(attributes, bay(0)[0], bay(0)[1], bay(4000)[1], bay(4000)[0]);
  }
}
