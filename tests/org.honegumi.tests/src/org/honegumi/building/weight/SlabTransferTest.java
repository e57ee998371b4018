package org.honegumi.building.weight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.Sketch.bay;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.building.load.Loads;
import org.honegumi.building.working.Step;
import org.honegumi.frame.LineElement;
import org.honegumi.frame.Vector3;
import org.junit.jupiter.api.Test;

/** Areas are worked by hand, in m². Case P is the office live load, 1,800 N/m², alone. */
class SlabTransferTest {
  private static final Vector3[] BALCONY = {
    at(0, 0, 4000), at(6000, 0, 4000), at(6000, -1500, 4000), at(0, -1500, 4000)
  };

  @Test
  void cantileverLoadsItsRootAndLiftsTheEndOfItsBackSpan() {
    Sketch sketch = Sketch.tower(1).slab("kind_slab='CANTI'", BALCONY);
    // 9 m² at 0.75 m, over a back span of 4 m, is a pair of 1.6875 m².
    assertAreas(Built.of(sketch).loads("P"), 1800, 8 + 9 + 1.6875, 4, 8 - 1.6875, 4);
    assertThat(Solved.working(sketch, "", "StbGirder", 3))
        .flatExtracting(Step::inputs)
        .map(String::valueOf)
        .contains("Σ S/l = -1.6875 m²");
  }

  @Test
  void cantileverWithNoBackSpanTwistsItsGirder() {
    Solved solved =
        Solved.of(new Sketch().frameUnder(bay(4000)).slab("kind_slab='CANTI'", BALCONY));
    // 9 × 1.8 × 0.75 = 12.15 kN·m, half to each end.
    assertThat(Math.abs(torque(solved))).isCloseTo(6.075e6, within(1.0));
    assertThat(solved.warning("building.cantilever-unbalanced")).contains("StbSlab 1");
  }

  @Test
  void optionPutsTheMomentOnTheGirderDespiteABackSpan() {
    Solved solved =
        Solved.of(
            Sketch.tower(1).slab("kind_slab='CANTI'", BALCONY), "option cantilever_moment torsion");
    assertThat(Math.abs(torque(solved))).isCloseTo(6.075e6, within(1.0));
    assertThat(solved.spanLoad("P", "StbGirder", 3)).isCloseTo(8 * 1800, within(1e-6));
  }

  @Test
  void oneWaySlabWithNoAngleTakesItsShortSpan() {
    Sketch sketch = new Sketch().frameUnder(bay(4000)).slab("direction_load='1WAY'", bay(4000));
    assertAreas(Built.of(sketch).loads("P"), 1800, 12, 0, 12, 0);
  }

  @Test
  void squareHasNoShortSpan() {
    Vector3[] square = {at(0, 0, 4000), at(4000, 0, 4000), at(4000, 4000, 4000), at(0, 4000, 4000)};
    Solved solved =
        Solved.of(new Sketch().frameUnder(square).slab("direction_load='1WAY'", square));
    assertThat(solved.warning("building.one-way-unusable")).contains("StbSlab 1");
  }

  @Test
  void openingComesOffTheTwoEndsOfItsStrip() {
    Sketch sketch = Built.opened(Sketch.tower(1), 1, new double[] {2500, 500, 1000, 1000}, 0);
    Solved solved = Solved.of(sketch, "option live_load_on_openings off");
    // 1 m² at 1 m along a strip of 4 m.
    assertAreas(solved.building().loads().cases().get("P"), 1800, 8 - 0.75, 4, 8 - 0.25, 4);
    assertThat(solved.weight("G")).isCloseTo(328_944 - 3600, within(1e-6));
    assertThat(Solved.of(sketch).weight("P")).isCloseTo(24 * 1800, within(1e-6));
  }

  @Test
  void overlappingAndOverhangingOpeningsCountOnce() {
    Sketch sketch = Built.opened(Sketch.tower(1), 1, new double[] {2000, 1000, 1000, 1000}, 0);
    Built.opened(sketch, 2, new double[] {2500, 1000, 1000, 4000}, 0);
    Solved solved = Solved.of(sketch, "option live_load_on_openings off");
    assertThat(solved.weight("P")).isCloseTo((24 - 0.5 - 3) * 1800, within(1e-6));
    assertThat(solved.warning("building.opening-off-slab")).contains("StbSlab 1");
  }

  @Test
  void pointLoadIsSharedByCrossingStrips() {
    Built built = Built.of(Sketch.tower(1));
    Loads loads = new Loads();
    built.transfer().addPoint(built.slab(), at(3000, 1000, 0), Loads.down(7000), loads);
    // l/(a²b²) is 4/9 across and 6/81 along, so 6 kN go across and 1 kN along.
    assertAreas(loads, 1000, 4.5, 0.5, 1.5, 0.5);
  }

  @Test
  void foldedSlabWeighsBothSlopesAndIsPressedSquareToEach() {
    Vector3[] corners = {
      at(0, 0, 4000), at(4000, 0, 7000), at(8000, 0, 4000),
      at(8000, 5000, 4000), at(4000, 5000, 7000), at(0, 5000, 4000)
    };
    Sketch sketch = new Sketch().girder(corners[1], corners[4], 3, "");
    for (int i = 0; i < 6; i++) {
      sketch.column(at(corners[i].x(), corners[i].y(), 0), corners[i], 3, "");
      sketch.girder(corners[i], corners[(i + 1) % 6], 3, "");
    }
    double bare = -Resultant.of(Built.of(sketch).loads("G")).force().z();
    Built built = Built.of(sketch.slab("", corners));
    assertThat(-Resultant.of(built.loads("G")).force().z() - bare)
        .isCloseTo(2 * 5 * 5 * 3600, within(1e-6));
    Loads suction = new Loads();
    built.transfer().pressAlongNormal(built.slab(), 1e-3, suction);
    assertThat(Resultant.of(suction).force().minus(at(0, 0, 40_000)).length()).isLessThan(1e-6);
  }

  @Test
  void warpedSlabWeighsTheTrianglesRoundItsMiddle() {
    Vector3[] corners = {
      at(0, 0, 4000), at(4000, 0, 7000), at(4000, 4000, 4000), at(0, 4000, 7000)
    };
    Sketch sketch = new Sketch();
    for (int i = 0; i < 4; i++) {
      sketch.column(at(corners[i].x(), corners[i].y(), 0), corners[i], 3, "");
      sketch.girder(corners[i], corners[(i + 1) % 4], 3, "");
    }
    double bare = -Resultant.of(Built.of(sketch).loads("G")).force().z();
    Built built = Built.of(sketch.slab("", corners));
    // Each has a base of 5 m, and is 2 m from the middle.
    assertThat(-Resultant.of(built.loads("G")).force().z() - bare)
        .isCloseTo(20 * 3600, within(1e-6));
    assertAreas(built.loads("P"), 1800, 4, 4, 4, 4);
  }

  @Test
  void parallelBeamsCutASlabIntoStrips() {
    Sketch sketch = Sketch.tower(1).beam(at(4000, 4000, 4000), at(4000, 0, 4000));
    Loads loads = Built.of(sketch.beam(at(2000, 0, 4000), at(2000, 4000, 4000))).loads("P");
    assertAreas(loads, 1800, 3, 3, 3, 3);
    assertThat(Resultant.on(loads, "StbBeam", 2)).isCloseTo(6 * 1800, within(1e-6));
  }

  @Test
  void wallsWithNoBeamsCarryTheirSlab() {
    Sketch sketch = new Sketch().slab("", bay(4000));
    for (int i = 0; i < 4; i++) {
      sketch.wall("", bay(0)[i], bay(0)[(i + 1) % 4], bay(4000)[(i + 1) % 4], bay(4000)[i]);
    }
    Solved solved = Solved.of(sketch);
    assertThat(solved.result("P").reactionTotal()[2]).isCloseTo(24 * 1800, within(1e-4));
    assertThat(Resultant.on(solved.building().loads().cases().get("P"), "StbWall", 1))
        .isCloseTo(8 * 1800, within(1e-6));
  }

  @Test
  void loadPassesDownAChainOfSecondaryBeams() {
    Sketch sketch = Sketch.tower(1).beam(at(2000, 0, 4000), at(2000, 4000, 4000));
    Solved solved = Solved.of(sketch.beam(at(2000, 2000, 4000), at(6000, 2000, 4000)));
    // Beam 2 takes two trapezoids of 3 m², and hands 3 m² to beam 1, whose own is 3 + 1 + 1.
    List<LineElement> halves = solved.elements("StbBeam", 1);
    double atGirders =
        solved.result("P").globalEndForces(halves.getFirst())[2]
            + solved.result("P").globalEndForces(halves.getLast())[8];
    assertThat(atGirders / 1800).isCloseTo(8, within(1e-9));
  }

  @Test
  void slabOnColumnsAloneLoadsThemByStatics() {
    Vector3[] corners = {at(0, 0, 4000), at(4000, 0, 4000), at(0, 3000, 4000)};
    Sketch sketch = new Sketch();
    Stream.of(corners).forEach(top -> sketch.column(top.minus(at(0, 0, 4000)), top, 1, ""));
    assertThat(Built.of(sketch.slab("", corners)).loads("P").onJoints().values())
        .hasSize(3)
        .allSatisfy(it -> assertThat(it.force().z()).isCloseTo(-2 * 1800, within(1e-6)));
  }

  private static double torque(Solved solved) {
    return solved.result("P").globalEndForces(solved.elements("StbGirder", 1).getFirst())[3];
  }

  private static void assertAreas(Loads loads, double unit, double... expected) {
    assertThat(
            IntStream.rangeClosed(1, 4)
                .mapToDouble(id -> Resultant.on(loads, "StbGirder", id) / unit)
                .toArray())
        .containsExactly(expected, within(1e-9));
  }
}
