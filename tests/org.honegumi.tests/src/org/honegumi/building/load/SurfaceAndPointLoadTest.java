package org.honegumi.building.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.load.CalText.assertApplied;

import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.core.Diagnostic;
import org.honegumi.frame.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loads on slabs, walls and points, by their resultants about the origin in kN and kN·m. */
class SurfaceAndPointLoadTest {
  private static final String PRESSURE = "StbCalEarthHydrostaticPressureLoad";

  /** A wall of 6 m by 4 m in the second storey, along +X at Y = 0. Its own Z is −Y. */
  private static Sketch walled(String attributes) {
    return Sketch.tower(2)
        .wall(attributes, at(0, 0, 4000), at(6000, 0, 4000), at(6000, 0, 8000), at(0, 0, 8000));
  }

  /** A roof of 6 m by 5 m that rises 3 m in 4 m towards +Y, with its centre at (3, 2, 5.5). */
  @ParameterizedTest
  @CsvSource({
    "UNIFORM, 0.001, LOCAL, 18, -24",
    "UNIFORM, 0.001, GLOBAL, 0, -30",
    "UNIFORM, 0.001, PROJECTION, 0, -24",
    "TOTALWEIGHT, 10000, PROJECTION, 0, -10",
    "TOTALWEIGHT, 10000, LOCAL, 6, -8"
  })
  void aSlopingSlabTakesEachDirection(String type, double size, String mode, double fy, double fz) {
    Vector3[] corners = {
      at(0, 0, 4000), at(6000, 0, 4000), at(6000, 4000, 7000), at(0, 4000, 7000)
    };
    Sketch roof = new Sketch().slab("", corners);
    for (int i = 0; i < 4; i++) {
      roof.column(at(corners[i].x(), corners[i].y(), 0), corners[i], 1, "")
          .girder(corners[i], corners[(i + 1) % 4], 1, "");
    }
    roof.calData(
        CalText.placed(
            "StbCalAreaLoad",
            "type='%s' P1='%s' coordinate_load='%s'".formatted(type, size, mode),
            "SlabAreaLoad"));
    assertApplied(Solved.of(roof), "Q", 0, fy, fz, 2 * fz - 5.5 * fy, -3 * fz, 3 * fy);
  }

  @Test
  void aStoreysWorkingShowsItsFreePointLoads() {
    String load =
        "<StbCalAdditionalLoads><StbCalSelectedPointLoad id='1' id_loadcase='1' id_story='2' X='1000' Y='1000' P1='7000'/></StbCalAdditionalLoads>";

    assertThat(
            Solved.working(
                Sketch.tower(1).calData(CalText.load(CalText.OWN_CASE, load)), "", "StbStory", 2))
        .filteredOn(step -> step.title().equals("StbCalSelectedPointLoad 1"))
        .map(step -> step.results().getFirst().value())
        .containsExactly(7000.0);
  }

  @Test
  void anAreaLoadPushesAWallAgainstItsZ() {
    Solved solved =
        Solved.of(
            walled("")
                .calData(
                    CalText.placed("StbCalAreaLoad", "type='UNIFORM' P1='0.002'", "WallAreaLoad")));
    assertApplied(solved, "Q", 0, 48, 0, -48 * 6, 0, 48 * 3);
  }

  @Test
  void aWallFromItsOtherEndFacesTheOtherWay() {
    Sketch sketch =
        Sketch.tower(2)
            .wall("", at(6000, 0, 4000), at(0, 0, 4000), at(0, 0, 8000), at(6000, 0, 8000));
    assertApplied(
        Solved.of(
            sketch.calData(
                CalText.placed("StbCalAreaLoad", "type='TOTALWEIGHT' P1='9000'", "WallAreaLoad"))),
        "Q",
        0,
        -9,
        0);
  }

  @Test
  void aGableKeepsItsCentroid() {
    // 9 m² with its centroid at (2, 0, 5), under a sloping edge that has no beam.
    Sketch sketch =
        Sketch.tower(1)
            .column(at(0, 0, 4000), at(0, 0, 7000), 1, "")
            .wall("", at(0, 0, 4000), at(6000, 0, 4000), at(0, 0, 7000));
    assertApplied(
        Solved.of(
            sketch.calData(
                CalText.placed("StbCalAreaLoad", "type='UNIFORM' P1='0.001'", "WallAreaLoad"))),
        "Q",
        0,
        9,
        0,
        -45,
        0,
        18);
  }

  @ParameterizedTest
  @CsvSource({
    "coordinate_load='TYPE_PLUS', '', 1",
    "coordinate_load='TYPE_MINUS', '', -1",
    "'', type_outside='TYPE_MINUS', -1"
  })
  void waterPressesAWallFromItsFace(String face, String outside, int sign) {
    // From 30 kN/m² at the foot to 0 at 1 m under the head: 270 kN at 1 m above the foot.
    Solved solved =
        Solved.of(
            walled(outside)
                .calData(
                    CalText.placed(
                        PRESSURE,
                        "P1='0' P2='1000' P3='0' P4='0.03' " + face,
                        "WallPressureLoad")));
    assertApplied(solved, "Q", 0, sign * 270, 0, sign * -270 * 5, 0, sign * 270 * 3);
  }

  @Test
  void aPressureNeedsAFaceAndAHeight() {
    assertThat(
            Solved.errorsOf(
                walled("")
                    .calData(
                        CalText.placed(
                            PRESSURE, "P1='0' P2='0' P3='0' P4='0.03'", "WallPressureLoad"))))
        .extracting(Diagnostic::code)
        .containsExactly("building.pressure-without-face");
    assertThat(
            Solved.errorsOf(
                walled("")
                    .calData(
                        CalText.placed(
                            PRESSURE,
                            "P1='3000' P2='1000' P3='0' P4='0.03' coordinate_load='TYPE_PLUS'",
                            "WallPressureLoad"))))
        .extracting(Diagnostic::code)
        .containsExactly("building.pressure-beyond-wall");
  }

  @Test
  void waterLiftsASlab() {
    Solved solved =
        Solved.of(
            Sketch.tower(1)
                .calData(
                    CalText.placed(
                        PRESSURE, "P1='0' P2='0' P3='0.01' P4='0.01'", "SlabPressureLoad")));
    assertApplied(solved, "Q", 0, 0, 240, 480, -720, 0);
  }

  /** On the slab, on a girder, on a column and beside the floor. */
  @ParameterizedTest
  @CsvSource({"1, 1.5", "2, 0", "6, 4", "9, -2"})
  void aFreePointLoadKeepsItsPlace(double x, double y) {
    String load =
        "<StbCalAdditionalLoads><StbCalSelectedPointLoad id='1' id_loadcase='1' id_story='2' X='%s' Y='%s' P1='3000' P2='5000' P3='-7000' P6='2e6'/></StbCalAdditionalLoads>"
            .formatted(1000 * x, 1000 * y);
    Solved solved = Solved.of(Sketch.tower(1).calData(CalText.load(CalText.OWN_CASE, load)));
    assertApplied(solved, "Q", 3, 5, -7, -7 * y - 4 * 5, 4 * 3 + 7 * x, 5 * x - 3 * y + 2);
  }

  /** 50 kN, given twice if the case is seismic. C0·Ai is 0.2 in one storey. */
  @ParameterizedTest
  @CsvSource({
    "STANDARD, DEADLOAD, 50, 10",
    "STANDARD, LIVELOAD_SEISMIC, 0, 10",
    "ANALYSIS, TOTALLOAD, 50, 0",
    "ANALYSIS, SEISMICLOAD, 0, 10"
  })
  void anAddedWeightJoinsItsCase(String category, String kind, double dead, double shear) {
    String loadCase = "<StbCalLoadCase id='%s' category='%s' kind='%s' direction='%s'/>";
    String weight =
        "<StbCalSelectedNodeAddedWeight id='%s' id_loadcase='%1$s' id_story='2' X='1000' Y='1000' weight='50000'/>";
    String cases =
        loadCase.formatted(1, category, kind, 0) + loadCase.formatted(2, category, kind, 90);
    String weights = weight.formatted(1) + (kind.equals("SEISMICLOAD") ? weight.formatted(2) : "");
    Solved plain = Solved.of(Sketch.tower(1));
    Solved solved =
        Solved.of(
            Sketch.tower(1)
                .calData(
                    CalText.load(
                        cases, "<StbCalAddedWeights>" + weights + "</StbCalAddedWeights>")));
    assertThat(solved.weight("G") - plain.weight("G")).isCloseTo(1000 * dead, within(1e-6));
    assertThat(solved.result("KY").applied()[1] - plain.result("KY").applied()[1])
        .isCloseTo(1000 * shear, within(1e-6));
  }

  @Test
  void aWeightAtANodeOnASlabGoesThroughTheSlab() {
    Sketch sketch = Sketch.tower(1);
    int node = sketch.node(at(1000, 3000, 4000));
    sketch.calData(
        CalText.load(
                CalText.OWN_CASE,
                "<StbCalAddedWeights><StbCalNodeAddedWeight id='1' id_loadcase='1' weight='8000'/></StbCalAddedWeights>")
            + "<StbCalLoadArrangements><StbCalNodeWeightArr><StbCalNodeWeightLoadList>1</StbCalNodeWeightLoadList><StbCalNodeWeightNodeList>%s</StbCalNodeWeightNodeList></StbCalNodeWeightArr></StbCalLoadArrangements>"
                .formatted(node));
    assertApplied(Solved.of(sketch), "Q", 0, 0, -8, -24, 8, 0);
  }
}
