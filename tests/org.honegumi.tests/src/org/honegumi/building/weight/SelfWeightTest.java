package org.honegumi.building.weight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.Sketch.bay;

import java.util.stream.Stream;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.building.load.Loads;
import org.honegumi.building.working.Step;
import org.honegumi.frame.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The tower's concrete, in m³: columns 4 × 0.36 × 4 = 5.76, girders 17.6 × 0.4 × 0.7 = 4.928, and
 * the slab between them (5.6 × 3.6 − 4 × 0.1²) × 0.15 = 3.018.
 */
class SelfWeightTest {
  private static final double TOWER = 13.706;

  @Test
  void membersAndSlabAddUpToTheRealConcrete() {
    assertThat(volume(Sketch.tower(1))).isCloseTo(TOWER, within(1e-9));
  }

  @Test
  void crossingBeamsShareTheirCrossing() {
    Sketch sketch = Sketch.tower(1);
    Vector3 centre = at(3000, 2000, 4000);
    Stream.of(at(0, 2000, 4000), at(6000, 2000, 4000), at(3000, 0, 4000), at(3000, 4000, 4000))
        .forEach(end -> sketch.beam(end, centre));
    assertThat(volume(sketch)).isCloseTo(TOWER + (5.6 + 3.6 - 0.3) * 0.3 * 0.35, within(1e-9));
  }

  @Test
  void addedThicknessAndOffsetsMoveTheFaces() {
    Sketch sketch = new Sketch();
    Vector3[] corners = bay(4000);
    String thicker =
        "thickness_add_start_X='50' thickness_add_end_X='50'"
            + " thickness_add_start_Y='50' thickness_add_end_Y='50'";
    String first = "offset_start_Y='-100' offset_end_Y='-100' thickness_add_bottom='100'";
    for (int i = 0; i < 4; i++) {
      sketch.column(bay(0)[i], corners[i], 1, thicker);
      sketch.girder(corners[i], corners[(i + 1) % 4], 1, i == 0 ? first : "");
    }
    double columns = 4 * 0.49 * 4;
    double girders = 5.3 * 0.4 * 0.8 + (5.3 + 2 * 3.3) * 0.4 * 0.7;
    double slab = (5.6 * 3.7 - 2 * 0.15 * 0.25 - 2 * 0.15 * 0.15) * 0.17;
    assertThat(volume(sketch.slab("thickness_add_top='20'", corners)))
        // The added 20 mm also cover the girders' inner parts, between the columns.
        .isCloseTo(columns + girders + slab + 0.02 * (5.3 * 0.1 + 11.9 * 0.2), within(1e-9));
  }

  @Test
  void foundationsAreWeighedOutsideTheirGirdersAndWhereTheyAre() {
    Sketch sketch = Sketch.tower(1);
    for (int i = 0; i < 4; i++) {
      sketch.girder(bay(0)[i], bay(0)[(i + 1) % 4], 1, "isFoundation='true'");
    }
    Resultant before = Resultant.of(Built.of(sketch).loads("G"));
    String node = "id_node='" + sketch.node(at(0, 0, 0)) + "' ";
    sketch
        .section(
            "<StbSecFoundation_RC id='1' name='F'><StbSecFigureFoundation_RC><StbSecFoundation_RC_Rect"
                + " width_X='2000' width_Y='2000' depth='600'/></StbSecFigureFoundation_RC></StbSecFoundation_RC>")
        .member("Footing", node + "id_section='1' offset_X='200' level_bottom='-1100'", "");
    // The girders reach 200 mm into it, over 1.2 and 1.0 m.
    double footing = 24_000 * (2.4 - 2.2 * 0.4 * 0.2);
    Resultant after = Resultant.of(Built.of(sketch).loads("G"));
    assertThat(before.force().z() - after.force().z()).isCloseTo(footing, within(1e-6));
    assertThat(after.moment().y() - before.moment().y()).isCloseTo(200 * footing, within(1e-3));
    assertThat(Solved.of(sketch).warning("building.footing-eccentric")).contains("StbFooting 1");

    double withFooting = volume(sketch);
    sketch.member(
        "FoundationColumn", node + "kind_structure='RC' id_section_FD='1' length_FD='800'", "");
    // 500 mm of it are above the footing, and each girder runs 300 mm into it.
    assertThat(volume(sketch) - withFooting).isCloseTo((0.36 - 0.6 * 0.4) * 0.5, within(1e-9));
  }

  @Test
  void stripFootingWeighsItsExtensions() {
    Sketch sketch = Sketch.tower(1);
    sketch
        .section(
            "<StbSecFoundation_RC id='1' name='F'><StbSecFigureFoundation_RC><StbSecFoundation_RC_Continuous"
                + " width='1000' depth_base='300' depth_tip='300' type='REVERSE_T'/>"
                + "</StbSecFigureFoundation_RC></StbSecFoundation_RC>")
        .member(
            "StripFooting",
            sketch.ends(bay(0)[0], bay(0)[1])
                + "id_section='1' kind_structure='RC' length_ex_start='500' offset='100'",
            "");
    assertAdds(sketch, at(2750, 100, 0), 6.5 * 0.3 * 24_000);

    // The lowest 200 mm of a girder lie in it.
    sketch.girder(bay(0)[0], bay(0)[1], 1, "isFoundation='true'");
    assertThat(volume(sketch.replacing("offset='100'", "level='-500'")))
        .isCloseTo(TOWER + 6.5 * 0.3 + 6 * 0.4 * 0.5, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"100, 0", "-500, -500", "1000, 1000"})
  void parapetActsWhereItStandsUnlessThatIsOverItsGirder(double offset, double y) {
    Sketch sketch = Sketch.tower(1);
    sketch
        .section(
            "<StbSecParapet_RC id='1' name='P'><StbSecFigureParapet_RC><StbSecParapet_RC_TypeI t_T='150'"
                + " depth_H='1000'/></StbSecFigureParapet_RC></StbSecParapet_RC>")
        .member(
            "Parapet",
            sketch.ends(bay(4000)[0], bay(4000)[1])
                + "id_section='1' kind_structure='RC' kind_layout='ON_GIRDER' offset='%s'"
                    .formatted(offset),
            "");
    assertAdds(sketch, at(3000, y, 4000), 6 * 0.15 * 24_000);
  }

  @Test
  void wallWithNoBeamIsWeighedOutsideItsSlab() {
    Sketch sketch = Sketch.tower(1).girder(at(3000, 1000, 0), at(3000, 3000, 0), 1, "");
    sketch.column(at(3000, 1000, -1000), at(3000, 1000, 0), 3, "");
    double without = volume(sketch);
    sketch.wall(
        "", at(3000, 1000, 0), at(3000, 3000, 0), at(3000, 3000, 4000), at(3000, 1000, 4000));
    assertThat(volume(sketch) - without).isCloseTo(2 * 3.85 * 0.2, within(1e-9));
  }

  @Test
  void wallOnASlabActsWhereItStands() {
    Sketch sketch =
        Sketch.tower(1)
            .wall(
                "",
                at(1000, 1000, 4000),
                at(3000, 1000, 4000),
                at(3000, 1000, 5000),
                at(1000, 1000, 5000));
    assertAdds(sketch, at(2000, 1000, 4000), 2 * 4800);
  }

  @Test
  void optionsSetUnitWeightsAndTheSurchargeOnSteel() {
    assertThat(Solved.of(Sketch.tower(1), "option concrete_unit_weight 25 kN/m3").weight("G"))
        .isCloseTo(TOWER * 25_000, within(1e-6));
    Sketch steel = new Sketch().column(at(0, 0, 0), at(0, 0, 4000), 3, "");
    String script =
        "option steel_unit_weight 78.5 kN/m3\noption steel_weight_factor 1.2 on columns";
    // 300² − 280² = 11,600 mm².
    assertThat(Solved.of(steel, script).weight("G"))
        .isCloseTo(0.0116 * 4 * 78_500 * 1.2, within(1e-6));
  }

  @Test
  void workingGivesEachStretchOfAGirder() {
    // Between the faces, 200 × 150 of 400 × 700 is slab: 6.72 × 25/28 = 6 kN/m.
    assertThat(Solved.working(Sketch.tower(1), "", "StbGirder", 1))
        .flatExtracting(Step::results)
        .map(String::valueOf)
        .contains("w = 0 kN/m", "w = 6 kN/m", "G = 28.8 kN", "P = 14.4 kN");
  }

  private static void assertAdds(Sketch sketch, Vector3 point, double weight) {
    Resultant expected =
        Resultant.of(Built.of(Sketch.tower(1)).loads("G"))
            .plus(Resultant.of(point, Loads.down(weight)));
    Resultant found = Resultant.of(Built.of(sketch).loads("G"));
    assertThat(found.force().minus(expected.force()).length()).isLessThan(1e-6);
    assertThat(found.moment().minus(expected.moment()).length()).isLessThan(1e-2);
  }

  private static double volume(Sketch sketch) {
    return -Resultant.of(Built.of(sketch).loads("G")).force().z() / 24_000;
  }
}
