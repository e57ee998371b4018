package org.honegumi.building.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.wall.WallSketches.between;
import static org.honegumi.building.wall.WallSketches.elements;
import static org.honegumi.building.wall.WallSketches.figure;
import static org.honegumi.building.wall.WallSketches.frame;
import static org.honegumi.building.wall.WallSketches.hole;
import static org.honegumi.building.wall.WallSketches.open;
import static org.honegumi.building.wall.WallSketches.upright;
import static org.honegumi.building.wall.WallSketches.walled;

import java.util.List;
import org.honegumi.building.MemberStiffness;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.building.working.Step;
import org.honegumi.core.Diagnostic;
import org.honegumi.frame.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which walls are shear walls, and how walls of real files are cut into panels. */
class ShearWallRulesTest {
  @ParameterizedTest
  @CsvSource({"120, 1", "119, 0"})
  void thinnestShearWallIs120(int thickness, int count) {
    assertThat(elements(Solved.of(walled("").replacing("t=\"200\"", "t='" + thickness + "'"))))
        .hasSize(count);
  }

  @ParameterizedTest
  @ValueSource(strings = {"slit_left='0'", "slit_right='25'", "slit_upper='0'", "slit_bottom='0'"})
  void anySlitUndoesAShearWall(String slit) {
    Solved solved = Solved.of(walled(slit + " kind_wall='WALL_SHEAR'"));
    assertThat(elements(solved)).isEmpty();
    assertThat(solved.warning("building.wall-fails-test")).contains("StbWall 1", "slit");
  }

  /** 2400 × 1600 is r0 = 0.4, with both l0/l and h0/h at 0.4. */
  @ParameterizedTest
  @CsvSource({
    "2400, 1600, option wall_opening_length_test on option wall_opening_height_test on, 1",
    "2410, 1600, '', 0",
    "2410, 1600, option shear_wall always on walls, 1",
    "100, 100, option shear_wall never, 0",
    "2500, 500, '', 1",
    "2500, 500, option wall_opening_length_test on, 0",
    "500, 1700, option wall_opening_length_test on, 1",
    "500, 1700, option wall_opening_height_test on, 0"
  })
  void openingsAreTested(int width, int height, String script, int count) {
    assertThat(elements(Solved.of(open(walled(""), 1, hole(1000, 1000, width, height)), script)))
        .hasSize(count);
  }

  /**
   * Two openings of 600 by the height given. Their equivalent is √(2 × 600 × h / (5400 × 3300)) of
   * 5400 by 3300.
   */
  @ParameterizedTest
  @CsvSource({
    "equivalent, 200, 1000, 1401.30, 856.35",
    "envelope, 3000, 1000, 4200, 1000",
    "automatic, 1499, 1000, 2699, 1000",
    "automatic, 1500, 1000, 1401.30, 856.35",
    "automatic, 999, 250, 2199, 250",
    "automatic, 1000, 250, 700.65, 428.17"
  })
  void severalOpeningsCountAsOne(String rule, int gap, int height, double l0, double h0) {
    Sketch sketch =
        open(walled(""), 1, hole(500, 1000, 600, height), hole(1100 + gap, 1000, 600, height));
    List<Step> working = Solved.working(sketch, "option wall_openings " + rule, "StbWall", 1);
    assertThat(figure(working, "l0")).isCloseTo(l0, within(0.01));
    assertThat(figure(working, "h0")).isCloseTo(h0, within(0.01));
  }

  @Test
  void mergedOpeningsGoOnMerging() {
    // The first is 1,900 from the others, which is near only once those are one, 1,400 high.
    Sketch sketch =
        open(
            walled(""),
            1,
            hole(400, 1000, 300, 300),
            hole(2600, 1000, 300, 300),
            hole(2600, 2100, 300, 300));
    assertThat(figure(Solved.working(sketch, "option wall_openings automatic", "StbWall", 1), "l0"))
        .isCloseTo(2500, within(1e-6));
  }

  @Test
  void girderCutByABeamIsStiffenedAllAlong() {
    Solved solved = Solved.of(walled("").beam(at(2000, 0, 4000), at(2000, 4000, 4000)));
    assertThat(elements(solved)).hasSize(1);
    assertThat(solved.building().frame().beams())
        .filteredOn(beam -> beam.properties().iy() > 1e12)
        .hasSize(3);
  }

  @Test
  void wallOverTwoBaysAndTwoStoreysIsFourPanels() {
    Sketch sketch = Sketch.tower(2);
    for (int z = 4000; z <= 8000; z += 4000) {
      sketch
          .column(at(9000, 0, z - 4000), at(9000, 0, z), 1, "")
          .girder(at(6000, 0, z), at(9000, 0, z), 1, "");
    }
    double bare = Solved.of(sketch).weight("G");
    Solved solved = Solved.of(sketch.wall("", upright(0, 9000, 0, 8000)));
    assertThat(MemberStiffness.of(solved.building()))
        .filteredOn(row -> row.kind().equals("StbWall"))
        .extracting(row -> Math.round(row.properties().area()))
        .containsOnly(200 * 5400L, 200 * 2400L);
    assertThat(elements(solved)).hasSize(4);
    // 4.8 kN/m² × (5.4 + 2.4) × 3.3 × 2.
    assertThat(solved.weight("G") - bare).isCloseTo(247_104, within(0.01));
  }

  @Test
  void twoWallsInOneBayActAsOne() {
    Sketch halves =
        frame().wall("", upright(0, 2500, 0, 4000)).wall("", upright(2500, 6000, 0, 4000));
    int top = halves.node(at(0, 0, 4000));
    Solved two = Solved.of(halves);
    assertThat(two.warning("building.wall-meshed")).contains("StbWall 1", "StbWall 2");
    assertThat(two.result("KX").displacement(top)[0])
        .isCloseTo(
            Solved.of(walled(""), "option wall_model mesh").result("KX").displacement(top)[0],
            withinPercentage(1));
    // When one fails the test, the other has nothing along one side.
    assertThat(
            Solved.of(open(halves, 2, hole(500, 500, 2500, 2500)))
                .building()
                .frame()
                .walls()
                .shearWalls())
        .isEmpty();
  }

  @Test
  void gableIsMeshedOverItsWholeArea() {
    Vector3 ridge = at(3000, 0, 5700);
    Sketch sketch =
        Sketch.tower(1)
            .girder(at(0, 0, 4000), ridge, 2, "")
            .girder(ridge, at(6000, 0, 4000), 2, "")
            .wall("", at(0, 0, 4000), at(6000, 0, 4000), ridge);
    Solved solved = Solved.of(sketch);
    assertThat(solved.warning("building.wall-meshed")).contains("StbWall 1");
    assertThat(MeshedWallTest.meshArea(solved))
        .isCloseTo(6000 * 1700 / 2.0, withinPercentage(0.01));
  }

  @Test
  void steelColumnsAreNoFlanges() {
    Sketch sketch =
        new Sketch()
            .story("1F", 0, "GENERAL")
            .story("2F", 4000, "GENERAL")
            .column(at(0, 0, 0), at(0, 0, 4000), 3, "")
            .column(at(6000, 0, 0), at(6000, 0, 4000), 3, "")
            .girder(at(0, 0, 4000), at(6000, 0, 4000), 3, "")
            .wall("", upright(0, 6000, 0, 4000));
    assertThat(Solved.of(sketch).stiffness("StbWall", 1).properties().shearAreaY())
        .isCloseTo(200 * 5700 / 1.2, within(1e-3));
    Solved opened = Solved.of(open(sketch, 1, hole(1500, 1000, 3000, 1500)));
    assertThat(opened.warning("building.wall-weight-only")).contains("StbWall 1");
  }

  @Test
  void wallsOutsideTheFrameOnlyWeigh() {
    Solved solved =
        Solved.of(
            Sketch.tower(2).wall("", between(at(1000, 2000, 4000), at(4000, 2000, 4000), 4000)));
    assertThat(solved.building().frame().walls().shearWalls()).isEmpty();
    assertThat(solved.warning("building.wall-out-of-frame")).contains("StbWall 1");
    // 4.8 kN/m² × 3 m × 3.85 m, up to the slab.
    assertThat(solved.weight("G") - Solved.of(Sketch.tower(2)).weight("G"))
        .isCloseTo(55_440, within(0.01));
  }

  @Test
  void wallUnderTheLowestFloorHangsFromItsGirder() {
    Solved solved = Solved.of(frame().wall("", upright(0, 6000, -1700, 0)));
    assertThat(solved.building().frame().walls().shearWalls()).isEmpty();
    assertThat(solved.stiffness("StbGirder", 5).properties().area())
        .isCloseTo(280_000 + 200 * 1000, within(1e-3));
  }

  @Test
  void shortShearWallOnAFoundationGirderGetsNoSupportOfItsOwn() {
    Sketch sketch =
        Sketch.tower(1)
            .girder(at(0, 0, 0), at(6000, 0, 0), 1, "isFoundation='true'")
            .wall("kind_wall='WALL_SHEAR'", upright(0, 2000, 0, 4000));
    Solved solved = Solved.of(sketch);
    assertThat(elements(solved)).hasSize(1);
    assertThat(WallSketches.supportCount(solved)).isEqualTo(4);
  }

  @Test
  void wallAndItsDuplicateDoNotBoundEachOther() {
    Sketch sketch =
        frame().wall("", upright(2000, 4000, 0, 4000)).wall("", upright(2000, 4000, 0, 4000));
    assertThat(Solved.of(sketch).building().frame().walls().shearWalls()).isEmpty();
  }

  @Test
  void faultyWallsAreNamed() {
    Sketch warped =
        frame().wall("", at(0, 0, 0), at(6000, 0, 0), at(6000, 0, 4000), at(0, 500, 4000));
    assertThat(Solved.of(warped).warning("building.wall-warped")).contains("StbWall 1");
    assertThat(
            Solved.of(open(walled(""), 1, hole(5500, 500, 1000, 1000)))
                .warning("building.opening-off-wall"))
        .contains("StbWall 1");
    assertThat(Solved.errorsOf(frame().wall("", Sketch.bay(4000))))
        .extracting(Diagnostic::code)
        .contains("building.bad-outline");
  }
}
