package org.honegumi.building.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.wall.WallSketches.E;
import static org.honegumi.building.wall.WallSketches.G;
import static org.honegumi.building.wall.WallSketches.elements;
import static org.honegumi.building.wall.WallSketches.figure;
import static org.honegumi.building.wall.WallSketches.frame;
import static org.honegumi.building.wall.WallSketches.hole;
import static org.honegumi.building.wall.WallSketches.open;
import static org.honegumi.building.wall.WallSketches.push;
import static org.honegumi.building.wall.WallSketches.upright;
import static org.honegumi.building.wall.WallSketches.walled;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.honegumi.building.MemberStiffness;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.core.Diagnostic;
import org.honegumi.design.SectionProperties;
import org.honegumi.design.WallShapeFactor;
import org.honegumi.design.WallShapeFactor.Flange;
import org.honegumi.frame.LineElement;
import org.honegumi.frame.MemberRef;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbAnaWallProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The section of a wall element, and the members round it. */
class WallElementTest {
  /** ξ = 5400/6600 and η = 1/3 give κ = 0.984195, so As = 200 × 6000/κ. */
  private static final double SHEAR_AREA = 1_219_270;

  @Test
  void plateGivesAreaAndMomentAndTheColumnsShareInShear() {
    MemberStiffness wall = Solved.of(walled("")).stiffness("StbWall", 1);
    assertThat(wall.properties().area()).isCloseTo(200 * 5400, within(1e-3));
    assertThat(wall.properties().iz()).isCloseTo(2.6244e12, withinPercentage(1e-9));
    assertThat(wall.properties().shearAreaY()).isCloseTo(SHEAR_AREA, within(1.0));
    assertThat(wall.g()).isCloseTo(G, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "600, 600, 600, 600",
    "900, 500, 900, 500",
    "800, 400, 500, 700",
    "600, 600, 0, 0",
    "0, 0, 0, 0"
  })
  void shapeFactorAgreesWithSumsOverThinSlices(double d1, double b1, double d2, double b2) {
    double[] widths = new double[(int) (d1 + 5400 + d2)];
    Arrays.setAll(widths, x -> x < d1 ? b1 : x < d1 + 5400 ? 200 : b2);
    double centroid =
        IntStream.range(0, widths.length).mapToDouble(x -> widths[x] * (x + 0.5)).sum()
            / DoubleStream.of(widths).sum();
    double first = 0;
    double second = 0;
    double energy = 0;
    for (int x = 0; x < widths.length; x++) {
      double lever = x + 0.5 - centroid;
      energy += Math.pow(first + widths[x] * lever / 2, 2) / widths[x];
      first += widths[x] * lever;
      second += widths[x] * lever * lever;
    }
    double kappa = 200 * (5400 + (d1 + d2) / 2) * energy / (second * second);
    assertThat(WallShapeFactor.of(new Flange(d1, b1), 5400, 200, new Flange(d2, b2)))
        .isCloseTo(kappa, within(1e-5));
    if (d1 == d2 && d1 > 0) {
      assertThat(WallShapeFactor.of(5400 / (5400 + 2 * d1), 200 / b1))
          .isCloseTo(kappa, within(1e-5));
    }
  }

  @Test
  void openingReducesShearAloneAndIsNotWeighed() {
    // r0 = √(1200 × 1250 / (6000 × 4000)) = 0.25, so r = 0.6875.
    Solved solved = Solved.of(open(walled(""), 1, hole(2000, 1000, 1200, 1250)));
    assertThat(solved.stiffness("StbWall", 1).properties().shearAreaY())
        .isCloseTo(0.6875 * SHEAR_AREA, within(1.0));
    assertThat(solved.stiffness("StbWall", 1).properties().area()).isCloseTo(1.08e6, within(1e-3));
    // 4.8 kN/m² × (5.4 × 3.3 − 1.5) m².
    assertThat(solved.weight("G") - Solved.of(frame()).weight("G")).isCloseTo(78_336, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"'', 100", "option wall_girder_ratio 20, 20"})
  void girdersAreStiffenedAndHaveNoZones(String script, double ratio) {
    MemberStiffness girder = Solved.of(walled(""), script).stiffness("StbGirder", 5);
    assertThat(girder.properties().iy())
        .isCloseTo(ratio * 400 * 343e6 / 12, withinPercentage(1e-9));
    assertThat(girder.properties().iz()).isCloseTo(700 * 64e6 / 12, withinPercentage(1e-9));
    assertThat(List.of(girder.zoneStart(), girder.zoneEnd())).containsOnly(0.0);
  }

  @Test
  void sideColumnsBendOnlyAcrossTheWall() {
    Solved solved = Solved.of(walled(""));
    LineElement column = solved.elements("StbColumn", 1).getFirst();
    double[] forces = solved.result("KX").globalEndForces(column);
    assertThat(new double[] {forces[0], forces[4], forces[10]})
        .containsExactly(new double[3], within(1e-3));
    assertThat(Math.abs(solved.result("KY").globalEndForces(column)[3])).isGreaterThan(1e6);
    assertThat(solved.stiffness("StbColumn", 1).zoneEnd()).isZero();
  }

  @Test
  void framedWallSwaysAsAnISectionByElementAndByMesh() {
    Sketch sketch = new Sketch().story("1F", 0, "GENERAL");
    for (int z = 0; z < 16_000; z += 4000) {
      sketch
          .story(z / 4000 + 2 + "F", z + 4000, "GENERAL")
          .column(at(0, 0, z), at(0, 0, z + 4000), 1, "")
          .column(at(6000, 0, z), at(6000, 0, z + 4000), 1, "")
          .girder(at(0, 0, z + 4000), at(6000, 0, z + 4000), 1, "")
          .wall("", upright(0, 6000, z, z + 4000));
    }
    int top = sketch.node(at(0, 0, 16_000));
    // I = 2.6244e12 + 2 × 360,000 × 3000² = 9.1044e12, under 1000 kN at 16 m: 6.615 + 1.389 mm.
    double expected =
        1e6 * Math.pow(16_000, 3) / (3 * E * 9.1044e12) + 1e6 * 16_000 / (G * SHEAR_AREA);
    // A column's force is constant in a storey, so there the plate alone takes the moment's change.
    expected += 4 * 1e6 * Math.pow(4000, 3) / (12 * E) * (1 / 2.6244e12 - 1 / 9.1044e12);
    assertThat(Solved.of(sketch, push("5F", 500)).result("Push").displacement(top)[0])
        .isCloseTo(expected, withinPercentage(0.01));
    // The mesh reaches the columns' centres: I = 3.6e12 + 6.48e12 + 2.16e10, and As ≈ t·l.
    double meshed = 1e6 * Math.pow(16_000, 3) / (3 * E * 1.01016e13) + 1e6 * 16_000 / (G * 1.2e6);
    Solved mesh = Solved.of(sketch, push("5F", 500) + "option wall_model mesh");
    assertThat(mesh.result("Push").displacement(top)[0]).isCloseTo(meshed, withinPercentage(3));
    assertThat(mesh.elements("StbGirder", 1)).hasSize(10);
    assertThat(mesh.elements("StbColumn", 1)).hasSize(7);
    assertThat(mesh.stiffness("StbGirder", 1).properties().iy())
        .isCloseTo(400 * 343e6 / 12, withinPercentage(1e-9));
  }

  @Test
  void columnUnderAPinnedBeamIsNotPinnedToo() {
    Sketch sketch =
        new Sketch()
            .story("1F", 0, "GENERAL")
            .story("2F", 4000, "GENERAL")
            .column(at(0, 0, 0), at(0, 0, 4000), 1, "")
            .column(at(6000, 0, 0), at(6000, 0, 4000), 1, "")
            .beam(at(0, 0, 4000), at(6000, 0, 4000))
            .wall("", upright(0, 6000, 0, 4000));
    Solved solved = Solved.of(sketch, "case Turn { force my 10 kN*m on nodes at story \"2F\" }");
    assertThat(elements(solved)).hasSize(1);
    assertThat(
            solved.result("Turn").globalEndForces(solved.elements("StbColumn", 1).getFirst())[10])
        .isCloseTo(1e7, within(1.0));
  }

  @Test
  void barsCountByOption() {
    Sketch sketch =
        walled("")
            .replacing(
                "</StbSecFigureWall_RC>",
                """
                </StbSecFigureWall_RC><StbSecBarArrangementWall_RC>
                <StbSecBarWall_RC_DoubleNet pos='VERTICAL' D='D10D13' pitch='100'/>
                <StbSecBarWall_RC_DoubleNet pos='HORIZONTAL' D='D10' pitch='200'/>
                </StbSecBarArrangementWall_RC>""");
    String script = "option rebar_stiffness on on walls";
    // p = (71.33 + 126.7)/(100 × 200) = 0.0099015 and n = 9.04321: a gain of 1.079640.
    SectionProperties wall = Solved.of(sketch, script).stiffness("StbWall", 1).properties();
    assertThat(wall.area() / 1.08e6).isCloseTo(1.079640, within(1e-6));
    assertThat(wall.iz() / 2.6244e12).isCloseTo(1.079640, within(1e-6));
    assertThat(Solved.of(sketch).stiffness("StbWall", 1).properties().area())
        .isCloseTo(1.08e6, within(1e-3));
    assertThat(Solved.of(walled(""), script).warning("building.wall-bars-unknown")).contains("W1");
  }

  @Test
  void givenSectionAndRatiosReplaceAndMultiply() {
    SectionProperties wall =
        Solved.of(given("A='1e6' As='8e5' I='2e12'")).stiffness("StbWall", 1).properties();
    assertThat(wall.area()).isCloseTo(2e6, within(1e-3));
    assertThat(wall.shearAreaY()).isCloseTo(4e5, within(1e-3));
    assertThat(wall.iz()).isCloseTo(6e12, withinPercentage(1e-9));
  }

  @Test
  void givenValuesThatCannotServeAreReported() {
    Solved noShear = Solved.of(given("A='1e6' I='2e12'"));
    assertThat(noShear.stiffness("StbWall", 1).properties().shearAreaY())
        .isCloseTo(SHEAR_AREA / 2, within(1.0));
    assertThat(noShear.warning("building.wall-section-incomplete")).contains("StbWall 1");
    assertThat(Solved.errorsOf(given("A='-1' As='1' I='1'")))
        .extracting(Diagnostic::code)
        .containsExactly("building.wall-value-negative");
    assertThat(
            Solved.of(given("A='1' As='1' I='1'"), "option wall_model mesh")
                .warning("building.wall-values-unused"))
        .contains("StbWall 1");
  }

  @Test
  void elementAndPropertyAreRelatedToWallAndSection() {
    Solved solved = Solved.of(walled(""));
    assertThat(elements(solved).getFirst().member()).contains(new MemberRef("StbWall", 1));
    assertThat(StbIndex.within(solved.building().model()).all(StbAnaWallProperty.class)).hasSize(1);
    assertThat(solved.building().model().getStbAnaRelations().getStbAnaWallPropertyRel())
        .singleElement()
        .satisfies(relation -> assertThat(relation.getValue()).containsExactly(1));
    assertThat(figure(Solved.working(walled(""), "", "StbWall", 1), "η"))
        .isCloseTo(1 / 3.0, within(1e-9));
  }

  private static Sketch given(String section) {
    return walled("")
        .calData(
            """
            <StbCalCondition><StbCalSectionProperties><StbCalWallSectionProperty id='1' %s/>
            </StbCalSectionProperties><StbCalMemberStiffnesses>
            <StbCalWallStiffness id='1' ratio_axial='2' ratio_shear='0.5' ratio_bending='3'/>
            </StbCalMemberStiffnesses></StbCalCondition><StbCalConditionArrangements>
            <StbCalWallStiffnessArr><StbCalWallStiffnessList>1</StbCalWallStiffnessList>
            <StbCalWallStiffnessMemList>1</StbCalWallStiffnessMemList></StbCalWallStiffnessArr>
            <StbCalWallSecPropertyArr><StbCalWallSecPropertyList>1</StbCalWallSecPropertyList>
            <StbCalWallSecProperty_RC_List>1</StbCalWallSecProperty_RC_List></StbCalWallSecPropertyArr>
            </StbCalConditionArrangements>"""
                .formatted(section));
  }
}
