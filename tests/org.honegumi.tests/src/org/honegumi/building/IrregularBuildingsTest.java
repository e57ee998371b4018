package org.honegumi.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.Sketch.bay;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.honegumi.frame.Vector3;
import org.junit.jupiter.api.Test;

/**
 * Shapes and files that depart from the regular frame, each in the smallest model that shows it.
 */
class IrregularBuildingsTest {
  @Test
  void edgeBeamHangsOnTheCantileversThatItJoins() {
    Sketch sketch = new Sketch().frameUnder(bay(4000));
    for (int x = 1000; x <= 5000; x += 2000) {
      sketch.beam(at(x, 0, 4000), at(x, -2000, 4000));
    }
    Solved solved = Solved.of(sketch.beam(at(1000, -2000, 4000), at(5000, -2000, 4000)));
    double[] roots =
        IntStream.rangeClosed(1, 3).mapToDouble(id -> rootMoment(solved, id)).toArray();
    // At 3.6 N/mm: w (b² − 200²) / 2 from the girder's face to b = 2,000 twice and to the edge
    // beam's face at 1,850 once, and 4 m of edge beam on a lever of 2 m.
    assertThat(roots[0] + roots[1] + roots[2])
        .isCloseTo(-(2 * 7.128e6 + 6.0885e6 + 28.8e6), within(1e-1));
    assertThat(roots[1]).isLessThan(-7.2e6);
  }

  @Test
  void postOnATipIsALoadAndNoSupport() {
    Sketch sketch = Sketch.tower(1).beam(at(3000, 0, 4000), at(3000, -2000, 4000));
    Solved solved = Solved.of(sketch.column(at(3000, -2000, 4000), at(3000, -2000, 5000), 1, ""));
    assertThat(rootMoment(solved, 1)).isCloseTo(-(7.128e6 + 8640 * 2000), within(1e-1));
  }

  @Test
  void storeyListWithoutTheBaseLosesNoSeismicForce() {
    Sketch sketch = new Sketch().story("2F", 4000, "GENERAL").story("3F", 8000, "GENERAL");
    sketch.frameUnder(bay(4000)).slab("", bay(4000)).frameUnder(bay(8000)).slab("", bay(8000));
    Solved solved = Solved.of(sketch);
    // The weight of two storeys is worked in WeightAndEarthquakeTest.
    assertThat(solved.result("KX").applied()[0]).isCloseTo(0.2 * 627_168, within(1e-6));
    assertThat(solved.warning("building.base-added")).contains("2F", "Z=0");
  }

  @Test
  void penthouseMayBeMarkedOnTheFloorAboveTheRoof() {
    Sketch sketch = new Sketch().story("1F", 0, "GENERAL").story("RF", 4000, "ROOF");
    sketch.story("PH", 8000, "PENTHOUSE").frameUnder(bay(4000)).frameUnder(bay(8000));
    assertThat(Solved.of(sketch).stories("KX").getLast().ci()).isCloseTo(1, within(1e-12));
  }

  @Test
  void beamBetweenFloorsSharesItsWeightByItsHeight() {
    Solved solved = Solved.of(Sketch.tower(1).beam(at(0, 0, 1000), at(6000, 0, 1000)));
    // The tower's 279.024 kN, and a quarter of the beam's 5.4 m between the columns.
    assertThat(solved.stories("KX").getFirst().weight())
        .isCloseTo(279_024 + 5400 * 3.6 / 4, within(1e-6));
    assertThat(solved.warning("building.between-floors")).contains("StbBeam 1");
  }

  @Test
  void shortColumnOnASteppedBaseGivesTheDrift() {
    Sketch sketch = new Sketch().story("1F", 0, "GENERAL").story("2F", 4000, "GENERAL");
    for (Vector3 top : bay(4000)) {
      sketch.column(at(top.x(), top.y(), top.x() > 0 ? 2500 : 0), top, 1, "");
    }
    Solved solved = Solved.of(sketch.slab("", bay(4000)));
    double sway = solved.result("KX").displacement(sketch.node(bay(4000)[1]))[0];
    assertThat(solved.stories("KX").getFirst().drift()).isCloseTo(sway / 1500, within(1e-15));
    assertThat(solved.warning("building.support-above-base")).contains("StbNode");
  }

  @Test
  void girderInPiecesHasTheEffectiveWidthOfItsWholeSpan() {
    Sketch sketch = new Sketch();
    Vector3[] corners = bay(4000);
    sketch
        .girder(corners[0], at(2000, 0, 4000), 1, "")
        .girder(at(2000, 0, 4000), corners[1], 1, "");
    for (int i = 1; i < 4; i++) {
      sketch.girder(corners[i], corners[(i + 1) % 4], 1, "");
    }
    IntStream.range(0, 4).forEach(i -> sketch.column(bay(0)[i], corners[i], 1, ""));
    // As worked in StiffnessRulesTest.
    assertThat(Solved.of(sketch.slab("", corners)).stiffness("StbGirder", 1).properties().iy())
        .isCloseTo(1.675276e10, within(1e4));
  }

  @Test
  void slopingSlabDoesNotLoadALevelBeamBelowIt() {
    Vector3[] roof = {at(0, 0, 4000), at(6000, 0, 4000), at(6000, 4000, 6000), at(0, 4000, 6000)};
    Sketch sketch = new Sketch().frameUnder(roof).slab("", roof);
    Solved solved = Solved.of(sketch.beam(at(3000, 0, 4000), at(3000, 4000, 4000)));
    assertThat(solved.spanLoad("P", "StbBeam", 1)).isCloseTo(0, within(1e-6));
  }

  @Test
  void levelCrossOfBracesCarriesItsOwnWeight() {
    Sketch sketch = new Sketch().frameUnder(bay(4000));
    double bare = Solved.of(sketch).weight("G");
    Stream.of(bay(4000)).forEach(corner -> sketch.brace(corner, at(3000, 2000, 4000), ""));
    assertThat(Solved.of(sketch).result("G").reactionTotal()[2] - bare)
        .isCloseTo(2 * Math.hypot(6000, 4000) * 11_600 * 77e-6, within(1e-6));
  }

  @Test
  void doubtfulLoadPathsAreNamed() {
    Sketch canopy = new Sketch().frameUnder(bay(4000));
    canopy.slab("kind_slab='CANTI'", bay(4000)[0], bay(4000)[1], at(3000, -1500, 4000));
    assertThat(Solved.of(canopy).warning("building.cantilever-unbalanced")).contains("StbSlab 1");

    Sketch doubled = Sketch.tower(1).slab("", bay(4000)).girder(bay(4000)[1], bay(4000)[0], 1, "");
    assertThat(Solved.of(doubled).warning("building.overlap"))
        .contains("StbSlab 1", "StbSlab 2", "StbGirder 1", "StbGirder 5");

    Sketch propped = Sketch.tower(1).column(at(3000, 2000, 0), at(3000, 2000, 4000), 1, "");
    assertThat(Solved.of(propped).warning("building.column-under-slab")).contains("StbSlab 1");
  }

  private static double rootMoment(Solved solved, int beam) {
    return solved.result("G").forces(solved.elements("StbBeam", beam).getFirst()).getFirst().my();
  }
}
