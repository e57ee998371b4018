package org.honegumi.building.stiffness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.stiffness.Rig.HEAD;

import java.util.List;
import java.util.stream.Stream;
import org.honegumi.building.MemberStiffness;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.core.Diagnostic;
import org.honegumi.design.SectionProperties;
import org.honegumi.frame.LineElement;
import org.honegumi.stb.model.AnaEndDistances;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.StbAnaBeamPropertyRel;
import org.honegumi.stb.model.StbAnaCalMemberRel;
import org.honegumi.stb.model.StbAnaSupportRel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code StbCalData} states for members and nodes. */
class StatedConditionTest {
  private static final String HALVES =
      """
      <StbCalCommon><StbCalLoadCondition/><StbCalGirders>
        <StbCalGirder id="12" name="b" id_parent="1" id_node_start="4" id_node_end="3"
          id_section="2" kind_structure="RC" isFoundation="false"/>
        <StbCalGirder id="11" name="a" id_parent="1" id_node_start="2" id_node_end="4"
          id_section="1" kind_structure="RC" isFoundation="false"/>
      </StbCalGirders></StbCalCommon>""";

  @Test
  void statedZoneReplacesTheRule() {
    Sketch sketch =
        Rig.bracket("")
            .calData(
                Rig.onFirst("MemberRigidzones", "GirderRigidzone", "start_Z='1000' end_Y='70'"));
    Solved solved = Rig.heldAndPushed(sketch, "", "fz", 3);
    assertThat(Rig.drop(solved, 3)).isCloseTo(Rig.cantilever(2000), withinPercentage(1e-4));
    assertThat(lengths(Rig.beam(solved, "StbGirder", 1).getStbAnaBeamRigidzone()))
        .containsExactly(0, 1000, 70, 0);
  }

  @Test
  void columnLengthsInXAreAlongTheElementsZ() {
    String lengths = "bottom_X='10' bottom_Y='20' top_X='30' top_Y='40'";
    Solved zoned =
        Solved.of(
            Rig.bracket("").calData(Rig.onFirst("MemberRigidzones", "ColumnRigidzone", lengths)));
    assertThat(lengths(Rig.beam(zoned, "StbColumn", 1).getStbAnaBeamRigidzone()))
        .containsExactly(20, 10, 40, 30);
    Solved marked =
        Solved.of(
            Rig.bracket("")
                .calData(
                    Rig.onFirst("MemberCriticalPositions", "ColumnCriticalPosition", lengths)));
    assertThat(lengths(Rig.beam(marked, "StbColumn", 1).getStbAnaBeamCriticalPosition()))
        .containsExactly(20, 10, 40, 30);
  }

  @Test
  void statedCriticalPositionHasARow() {
    Sketch sketch =
        Rig.bracket("")
            .calData(
                Rig.onFirst("MemberCriticalPositions", "GirderCriticalPosition", "start_Z='444'"));
    assertThat(Rig.rowAt(Rig.push(sketch, "", "fz", 3), "StbGirder", 1, 444).my())
        .isCloseTo(-1e4 * 2556, within(1e-2));
  }

  @Test
  void springIsAtTheEndOfTheZone() {
    Sketch sketch =
        Rig.bracket("")
            .calData(
                Rig.onFirst(
                    "MemberConditions",
                    "GirderCondition",
                    "start_Y='SPRING' start_spring_Y='1e11'"));
    assertThat(Rig.drop(Rig.heldAndPushed(sketch, "", "fz", 3), 3))
        .isCloseTo(Rig.cantilever(2875) + 1e4 * 2875 * 2875 / 1e11, withinPercentage(1e-4));
  }

  @Test
  void statedPropertiesAreFinalAndOmittedOnesAreCalculated() {
    Sketch sketch =
        Sketch.tower(1)
            .calData(
                Rig.stated(
                    """
        <StbCalSectionProperties>
          <StbCalColumnSectionProperty id="1" A="1e5" As_X="2e4" As_Y="3e4" I_X="4e9" I_Y="5e9" J="6e9"/>
          <StbCalGirderSectionProperty id="1" I_Y="7e9"/></StbCalSectionProperties>""",
                    Rig.arranged("ColumnSecProperty", "_RC_List", "1")
                        + Rig.arranged("GirderSecProperty", "_RC_List", "1")));
    Solved solved = Solved.of(sketch);
    assertThat(solved.stiffness("StbColumn", 1).properties())
        .isEqualTo(new SectionProperties(1e5, 3e4, 2e4, 5e9, 4e9, 6e9));
    assertThat(solved.stiffness("StbGirder", 1).properties().iy()).isEqualTo(7e9);
    assertThat(solved.stiffness("StbGirder", 1).properties().area()).isEqualTo(280_000);
  }

  @Test
  void ratiosMultiplyEachStiffnessOfAColumn() {
    Solved solved =
        Solved.of(
            Rig.bracket("")
                .calData(
                    Rig.onFirst(
                        "MemberStiffnesses",
                        "ColumnStiffness",
                        "ratio_axial_X='2' ratio_axial_Y='9' ratio_shear_X='3' ratio_shear_Y='4' ratio_bending_X='5' ratio_bending_Y='6' ratio_torsion='7'")));
    // J of a square of 600 by Roark is 0.140833 × 600⁴.
    assertThat(
            values(solved.stiffness("StbColumn", 1), 360_000, 300_000, 1.08e10, 1.08e10, 1.8252e10))
        .containsExactly(new double[] {2, 4, 3, 6, 5, 7}, within(1e-4));
    assertThat(solved.warning("building.axial-ratio-y")).contains("StbCalColumnStiffness 1");
  }

  @Test
  void ratiosMultiplyEachStiffnessOfAGirder() {
    Solved solved =
        Solved.of(
            Rig.bracket("")
                .calData(
                    Rig.onFirst(
                        "MemberStiffnesses",
                        "GirderStiffness",
                        "ratio_axial='2' ratio_shear_Y='3' ratio_shear_Z='4' ratio_bending_Y='5' ratio_bending_Z='6' ratio_torsion='0.5'")));
    assertThat(
            values(
                solved.stiffness("StbGirder", 1),
                280_000,
                233_333.3,
                1.143333e10,
                3.733333e9,
                9.6051e9))
        .containsExactly(new double[] {2, 3, 4, 5, 6, 0.5}, within(1e-4));
  }

  @Test
  void supportSpringGivesWayAndIsRelatedToItsNode() {
    Sketch sketch =
        Rig.column("")
            .calData(
                Rig.stated(
                    "<StbCalNodeRestrictions><StbCalNodeRestriction id='1' e_Z='SPRING' e_spring_Z='5000'/></StbCalNodeRestrictions>",
                    Rig.arranged("NodeRestriction", "NodeList", "1")));
    Solved solved = Rig.push(sketch, "", "fz", 2);
    assertThat(Rig.drop(solved, 1)).isCloseTo(2, within(1e-9));
    assertThat(Rig.all(solved, StbAnaSupportRel.class))
        .extracting(StbAnaSupportRel::getValue)
        .containsExactly(List.of(1));
  }

  @ParameterizedTest
  @CsvSource({
    "MemberRigidzones, GirderRigidzone, start_Z=\"2000\" end_Z=\"1000\", building.end-lengths",
    "MemberCriticalPositions, ColumnCriticalPosition, top_X=\"-1\", building.end-lengths",
    "MemberStiffnesses, GirderStiffness, ratio_axial=\"-1\", building.negative-stiffness",
    "MemberConditions, GirderCondition, start_Y=\"SPRING\" start_spring_Y=\"0\", building.spring-without-constant"
  })
  void impossibleValueIsAnError(String container, String kind, String attributes, String code) {
    assertThat(Solved.errorsOf(Rig.bracket("").calData(Rig.onFirst(container, kind, attributes))))
        .extracting(Diagnostic::code)
        .containsExactly(code);
  }

  @Test
  void splitMembersHaveTheirOwnSectionsRatiosAndRelations() {
    Sketch sketch =
        split()
            .calData(
                HALVES
                    + Rig.stated(
                        "<StbCalMemberStiffnesses><StbCalGirderStiffness id='1' ratio_bending_Y='2'/></StbCalMemberStiffnesses>",
                        Rig.arranged("GirderStiffness", "CalMemList", "12")));
    Solved solved = Rig.heldAndPushed(sketch, "", "fz", 3);
    // 400 × 700 from the zone to 1000, then 300 × 500 with twice its I of 3.125e9.
    double tip = 1e4 * (8e9 / (3 * Rig.E * 6.25e9) + 2000 / (Rig.G * 125_000));
    assertThat(Rig.drop(solved, 3))
        .isCloseTo(Rig.cantilever(2875) - Rig.cantilever(2000) + tip, withinPercentage(1e-4));
    assertThat(solved.stiffness("StbCalGirder", 12).properties().area()).isEqualTo(150_000);
    assertThat(solved.elements("StbGirder", 1)).hasSize(2);
    assertThat(Rig.all(solved, StbAnaCalMemberRel.class))
        .extracting(StbAnaCalMemberRel::getValue)
        .containsExactly(List.of(11), List.of(12));
    assertThat(Rig.all(solved, StbAnaBeamPropertyRel.class))
        .extracting(it -> it.getSectionKind().getLiteral() + it.getValue())
        .containsExactly("StbSecColumn_RC[1]", "StbSecBeam_RC[1]", "StbSecBeam_RC[2]");
  }

  @Test
  void conditionOnASplitParentHoldsAtItsOuterEnds() {
    Solved solved =
        Solved.of(
            split()
                .calData(
                    HALVES
                        + Rig.onFirst(
                            "MemberRigidzones", "GirderRigidzone", "start_Z='50' end_Z='70'")));
    assertThat(Stream.of(11, 12).map(id -> solved.stiffness("StbCalGirder", id)))
        .extracting(MemberStiffness::zoneStart, MemberStiffness::zoneEnd)
        .containsExactly(tuple(50.0, 0.0), tuple(0.0, 70.0));
  }

  @Test
  void splitGirderHasItsOwnHaunch() {
    Sketch sketch =
        split().calData(HALVES.replace("id_section=\"1\"", "id_section='9' haunch_start='400'"));
    sketch.replacing(
        "<StbSecBeam_S id=\"3\"",
        """
        <StbSecBeam_RC id="9" name="G9">
        <StbSecFigureBeam_RC order="1"><StbSecBeamStraight width="400" depth="900"/></StbSecFigureBeam_RC>
        <StbSecFigureBeam_RC order="2"><StbSecBeamStraight width="400" depth="700"/></StbSecFigureBeam_RC>
        <StbSecFigureBeam_RC order="3"><StbSecBeamStraight width="400" depth="900"/></StbSecFigureBeam_RC>
        </StbSecBeam_RC><StbSecBeam_S id="3"\
        """);
    assertThat(Solved.of(sketch).elements("StbGirder", 1))
        .extracting(LineElement::length)
        .containsExactly(400.0, 600.0, 2000.0);
  }

  @Test
  void splitColumnTakesItsParentsRotation() {
    Sketch sketch = new Sketch().column(at(0, 0, 0), HEAD, 1, "rotate='90'");
    sketch.node(at(0, 0, 1000));
    sketch.calData(
        """
        <StbCalCommon><StbCalLoadCondition/><StbCalColumns>
          <StbCalColumn id="1" name="a" id_parent="1" id_node_bottom="1" id_node_top="3"
            id_section="2" kind_structure="RC"/>
          <StbCalColumn id="2" name="b" id_parent="1" id_node_bottom="3" id_node_top="2"
            id_section="3" kind_structure="S" rotate="0"/>
        </StbCalColumns></StbCalCommon>""");
    Solved solved = Solved.of(sketch);
    assertThat(Rig.all(solved, StbAnaBeam.class))
        .extracting(StbAnaBeam::getCoordAngle)
        .containsExactly(90.0, 0.0);
    assertThat(solved.stiffness("StbCalColumn", 2).e()).isEqualTo(205_000);
  }

  @ParameterizedTest
  @CsvSource({
    "id_node_end=\"4\", id_node_end=\"3\", building.split-gap",
    "id_node_start=\"2\", id_node_start=\"1\", building.split-off-parent"
  })
  void splitMembersMustCoverTheirParent(String old, String wrong, String code) {
    List<Diagnostic> errors = Solved.errorsOf(split().calData(HALVES.replace(old, wrong)));
    assertThat(errors).extracting(Diagnostic::code).containsExactly(code);
    assertThat(errors.getFirst().message()).contains("StbCalGirder", "StbGirder 1");
  }

  /** The bracket, with node 4 at 1000 along its girder. */
  private static Sketch split() {
    Sketch sketch = Rig.bracket("");
    sketch.node(at(1000, 0, 4000));
    return sketch;
  }

  private static double[] lengths(AnaEndDistances it) {
    return new double[] {it.getStartY(), it.getStartZ(), it.getEndY(), it.getEndZ()};
  }

  /** Each property over that of the bare section. */
  private static double[] values(
      MemberStiffness member, double area, double shearArea, double iy, double iz, double j) {
    SectionProperties it = member.properties();
    return new double[] {
      it.area() / area,
      it.shearAreaY() / shearArea,
      it.shearAreaZ() / shearArea,
      it.iy() / iy,
      it.iz() / iz,
      it.j() / j
    };
  }
}
