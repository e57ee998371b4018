package org.honegumi.building.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.wall.WallSketches.E;
import static org.honegumi.building.wall.WallSketches.G;
import static org.honegumi.building.wall.WallSketches.between;
import static org.honegumi.building.wall.WallSketches.codes;
import static org.honegumi.building.wall.WallSketches.elements;
import static org.honegumi.building.wall.WallSketches.hole;
import static org.honegumi.building.wall.WallSketches.open;
import static org.honegumi.building.wall.WallSketches.push;
import static org.honegumi.building.wall.WallSketches.upright;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.building.seismic.StoryResult;
import org.honegumi.frame.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Buildings of walls and slabs, with no column or girder. */
class WallBuildingTest {
  /**
   * Storeys of 3 m on 6 m by 4 m. Walls 1 to 4 go round the lowest, and wall 5 crosses it at X =
   * 2,500, meeting walls 1 and 3 between their nodes.
   */
  private static Sketch house(int storeys, UnaryOperator<Vector3> move) {
    Sketch sketch = new Sketch().story("1F", 0, "GENERAL");
    for (int floor = 0; floor < storeys; floor++) {
      double z = 3000 * floor;
      Vector3[] corners = Stream.of(Sketch.bay(z)).map(move).toArray(Vector3[]::new);
      for (int i = 0; i < 4; i++) {
        sketch.wall("", between(corners[i], corners[(i + 1) % 4], 3000));
      }
      sketch
          .wall("", between(move.apply(at(2500, 0, z)), move.apply(at(2500, 4000, z)), 3000))
          .story(floor + 2 + "F", z + 3000, "GENERAL")
          .slab("", Stream.of(Sketch.bay(z + 3000)).map(move).toArray(Vector3[]::new));
    }
    return sketch;
  }

  @ParameterizedTest
  @ValueSource(strings = {"element", "mesh"})
  void slabsLoadTheWallsAndTheirFeetHoldAll(String model) {
    Solved solved = Solved.of(house(2, it -> it), "option wall_model " + model);
    // Each storey: 24 m × 3 m of wall at 4.8 kN/m², and 24 m² of slab at 3.6 kN/m², of which 2.8 m²
    // lie in the walls.
    assertThat(solved.weight("G")).isCloseTo(2 * (345_600 + 86_400 - 10_080), within(0.01));
    assertThat(solved.weight("P")).isCloseTo(2 * 24 * 1800, within(0.01));
    assertThat(codes(solved)).isEmpty();
    assertThat(solved.building().geometry().slabs().getFirst().bays()).hasSize(2);
    // The half of the lowest walls that sways with the ground takes no force.
    assertThat(solved.result("KX").applied()[0])
        .isCloseTo(0.2 * (843_840 - 167_760 + 38_400), within(1.0));
    // At least Q/(G·t·l) of two walls; at most 1.2 times that, and 4.5e-6 of bending with no
    // flanges.
    assertThat(solved.stories("KX").getFirst().drift()).isBetween(6.3e-6, 1.21e-5);
  }

  /**
   * Wall elements are softer by two terms: the walls across are no flanges in κ, which stays 1.2,
   * and their force is constant in a storey. The webs have 2.4 m² each way; the figures are I of
   * the webs, and of the whole box.
   */
  @ParameterizedTest
  @CsvSource({"KX, 0, 7.2e12, 2.175e13", "KY, 1, 3.2e12, 1.28e13"})
  void elementsAndMeshAgreeOnABox(String load, int axis, double webs, double box) {
    Sketch sketch = house(3, it -> it);
    int top = sketch.node(at(0, 0, 9000));
    Solved elements = Solved.of(sketch);
    assertThat(elements(elements)).hasSize(3 * 5);
    double shears = elements.stories(load).stream().mapToDouble(StoryResult::shear).sum();
    double softer = shears * (0.2 * 3000 / (G * 2.4e6) + 27e9 / (12 * E) * (1 / webs - 1 / box));
    double mesh = Solved.of(sketch, "option wall_model mesh").result(load).displacement(top)[axis];
    assertThat(elements.result(load).displacement(top)[axis] - softer)
        .isCloseTo(mesh, withinPercentage(10));
  }

  @Test
  void wallWithLargeOpeningsIsMeshedAndStillBears() {
    Solved solved = Solved.of(open(house(1, it -> it), 2, hole(500, 0, 3000, 2200)));
    assertThat(solved.warning("building.wall-meshed")).contains("StbWall 2");
    assertThat(MeshedWallTest.meshArea(solved)).isCloseTo(12e6 - 6.6e6, within(1.0));
    assertThat(solved.weight("G")).isCloseTo(421_920 - 4800 * 6.6, within(0.01));
  }

  @Test
  void lintelCouplesTwoPiersAndHasNoFeet() {
    Sketch piers =
        new Sketch()
            .story("1F", 0, "GENERAL")
            .story("2F", 3000, "GENERAL")
            .wall("", upright(0, 1000, 0, 3000))
            .wall("", upright(2000, 3000, 0, 3000));
    int top = piers.node(at(0, 0, 3000));
    Solved parts =
        Solved.of(
            piers.wall("", upright(1000, 2000, 2000, 3000)),
            "case Push { force fx 25 kN on nodes at story \"2F\" }");
    assertThat(codes(parts)).doesNotContain("building.wall-foot-above-base");
    Sketch whole =
        open(
            new Sketch()
                .story("1F", 0, "GENERAL")
                .story("2F", 3000, "GENERAL")
                .wall("", upright(0, 3000, 0, 3000)),
            1,
            hole(1000, 0, 1000, 2000));
    double expected =
        Solved.of(whole, push("2F", 50)).result("Push").displacement(whole.node(at(0, 0, 3000)))[0];
    assertThat(parts.result("Push").displacement(top)[0]).isCloseTo(expected, withinPercentage(20));
  }

  @Test
  void partitionOnASlabOnlyWeighs() {
    Solved solved =
        Solved.of(
            house(2, it -> it).wall("", between(at(3500, 2000, 3000), at(5000, 2000, 3000), 3000)));
    assertThat(solved.warning("building.wall-out-of-frame")).contains("StbWall 11");
    assertThat(solved.weight("G")).isCloseTo(843_840 + 4800 * 1.5 * 2.85, within(0.01));
  }

  @Test
  void wallOnHigherGroundIsSaidToStandThere() {
    Solved solved = Solved.of(house(1, it -> it).wall("", upright(8000, 10_000, 1500, 3000)));
    assertThat(solved.warning("building.wall-foot-above-base")).contains("StbWall 6");
  }

  @Test
  void meshStandsOnTheSupportsThatTheScriptGives() {
    Solved solved =
        Solved.of(
            house(1, it -> it), "option wall_model mesh support pinned on nodes at story \"1F\"");
    assertThat(WallSketches.supportCount(solved)).isEqualTo(6);
  }

  @Test
  void coordinatesRoundedToMillimetresLeaveAMeshOnItsFloors() {
    UnaryOperator<Vector3> move =
        it ->
            at(
                Math.rint(it.x() * 0.8387 - it.y() * 0.5446 + it.z() * it.x() / 3e7),
                Math.rint(it.x() * 0.5446 + it.y() * 0.8387),
                it.z());
    Solved solved = Solved.of(house(2, move), "option wall_model mesh option wall_mesh_size 1 m");
    // The walls are warped by up to 1 mm, which the solver says.
    assertThat(codes(solved)).containsExactly("frame.holding-force");
    assertThat(MeshedWallTest.meshArea(solved)).isCloseTo(2 * 72e6, withinPercentage(0.1));
  }

  @Property(tries = 6, seed = "4", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void turningAndMovingChangeNoDeflection(
      @ForAll @DoubleRange(min = 0, max = 6.28) double angle, @ForAll boolean meshed) {
    UnaryOperator<Vector3> move =
        it ->
            at(
                it.x() * Math.cos(angle) - it.y() * Math.sin(angle) + 12_345,
                it.x() * Math.sin(angle) + it.y() * Math.cos(angle) - 678,
                it.z());
    assertThat(deflection(move, meshed))
        .isCloseTo(deflection(it -> it, meshed), withinPercentage(1e-4));
  }

  private static double deflection(UnaryOperator<Vector3> move, boolean meshed) {
    Sketch sketch = open(house(2, move), 2, hole(700, 900, 1300, 1100));
    Solved solved =
        Solved.of(sketch, "option wall_mesh_size 1 m" + (meshed ? " option wall_model mesh" : ""));
    return Vector3.of(
            solved.result("G+P").displacement(sketch.node(move.apply(at(6000, 0, 6000)))), 0)
        .length();
  }
}
