package org.honegumi.building.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.wall.WallSketches.codes;
import static org.honegumi.building.wall.WallSketches.hole;
import static org.honegumi.building.wall.WallSketches.open;
import static org.honegumi.building.wall.WallSketches.planes;
import static org.honegumi.building.wall.WallSketches.push;
import static org.honegumi.building.wall.WallSketches.upright;
import static org.honegumi.building.wall.WallSketches.walled;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Outline;
import org.honegumi.frame.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Walls as plane elements, against hand values and against wall elements. */
class MeshedWallTest {
  private static final String MESH = "option wall_model mesh\n";

  static double meshArea(Solved solved) {
    return solved.building().frame().walls().shearWalls().stream()
        .flatMap(wall -> wall instanceof MeshedWall mesh ? mesh.cells().stream() : Stream.empty())
        .mapToDouble(cell -> new Outline(cell.stream().map(Joint::at).toList()).area())
        .sum();
  }

  private static Sketch cantilever(double length, double height) {
    return new Sketch()
        .story("1F", 0, "GENERAL")
        .story("2F", height, "GENERAL")
        .wall("", upright(0, length, 0, height));
  }

  private static double sway(Sketch sketch, String script, Vector3 node) {
    return Solved.of(sketch, push("2F", 50) + script)
        .result("Push")
        .displacement(sketch.node(node))[0];
  }

  /** 100 kN on 3,000 × 200 at 9 m: P·h³/3EI + 1.2·P·h/GA = 2.3821 + 0.1906 mm. */
  @ParameterizedTest
  @CsvSource({"element, 0.5", "mesh, 1.5"})
  void cantileverSwaysAsATimoshenkoBeam(String model, double percent) {
    assertThat(sway(cantilever(3000, 9000), "option wall_model " + model, at(0, 0, 9000)))
        .isCloseTo(2.5727, withinPercentage(percent));
  }

  @Test
  void wallBendsOutOfItsPlaneAsAPlate() {
    Sketch sketch = cantilever(3000, 3000);
    Solved solved = Solved.of(sketch, "case Push { force fy 5 kN on nodes at story \"2F\" }");
    // 10 kN × 3000³ / (3 × E × 3000 × 200³/12) = 1.9851 mm, and 0.0064 of shear.
    assertThat(solved.result("Push").displacement(sketch.node(at(0, 0, 3000)))[1])
        .isCloseTo(1.9915, withinPercentage(0.01));
  }

  @Test
  void openingIsAHoleThatSoftensTheWallAboutAsRSays() {
    Sketch opened = open(walled(""), 1, hole(2400, 1000, 1200, 1250));
    assertThat(meshArea(Solved.of(opened, MESH))).isCloseTo(24e6 - 1.5e6, within(1.0));
    Vector3 top = at(0, 0, 4000);
    // r = 0.6875 is meant to be on the soft side, and bending takes no part in it.
    assertThat(sway(walled(""), MESH, top) / sway(opened, MESH, top)).isBetween(0.6875, 0.95);
  }

  @Property(tries = 25, seed = "4", shrinking = ShrinkingMode.OFF)
  void gabledWallIsCoveredAndLosesNoWeight(
      @ForAll @IntRange(min = 1500, max = 4000) int left,
      @ForAll @IntRange(min = 1500, max = 4000) int right,
      @ForAll @IntRange(min = 500, max = 5500) int ridge,
      @ForAll @IntRange(min = 100, max = 4800) int window) {
    Sketch sketch =
        new Sketch()
            .story("1F", 0, "GENERAL")
            .story("2F", 4500, "GENERAL")
            .wall(
                "",
                at(0, 0, 0),
                at(6000, 0, 0),
                at(6000, 0, right),
                at(ridge, 0, 4500),
                at(0, 0, left));
    Solved solved =
        Solved.of(open(sketch, 1, hole(window, 500, 1000, 800)), "option wall_mesh_size 1 m");
    double area = ridge * (left + 4500) / 2.0 + (6000 - ridge) * (right + 4500) / 2.0 - 8e5;
    // An opening's edge may move by 50 mm to a grid line.
    assertThat(meshArea(solved)).isCloseTo(area, within(50 * 800 + 5 * 6000.0));
    assertThat(solved.weight("G")).isCloseTo(4.8e-3 * area, withinPercentage(1e-6));
    assertThat(codes(solved)).noneMatch(code -> code.startsWith("frame."));
  }

  @Test
  void leaningWallIsMeshedInItsOwnPlane() {
    Sketch sketch =
        new Sketch()
            .story("1F", 0, "GENERAL")
            .story("2F", 4000, "GENERAL")
            .wall("", at(0, 0, 0), at(3000, 0, 0), at(3000, 3000, 4000), at(0, 3000, 4000));
    assertThat(Solved.of(sketch).warning("building.wall-meshed")).contains("StbWall 1");
    // 100 kN at 5 m along the slope: 0.4085 + 0.1059 mm.
    assertThat(sway(sketch, "", at(0, 3000, 4000))).isCloseTo(0.5144, withinPercentage(5));
  }

  @Test
  void meshSizeIsAnOption() {
    assertThat(planes(Solved.of(walled(""), MESH + "option wall_mesh_size 2 m"))).hasSize(6);
    assertThat(planes(Solved.of(walled(""), MESH + "option wall_mesh_size 10 m"))).hasSize(1);
  }

  @Test
  void meshesOfDifferentGridsShareEveryJointOfTheirEdge() {
    Sketch sketch =
        Sketch.tower(2).wall("", upright(0, 6000, 0, 4000)).wall("", upright(0, 6000, 4000, 8000));
    Solved solved = Solved.of(open(sketch, 2, hole(1700, 900, 1000, 1000)), MESH);
    List<ShearWall> walls = solved.building().frame().walls().shearWalls();
    assertThat(walls.getFirst().head()).hasSizeGreaterThan(11).isEqualTo(walls.getLast().foot());
    walls.forEach(wall -> assertThat(wall.joints()).containsAll(walls.getFirst().head()));
    assertThat(meshArea(solved)).isCloseTo(47e6, within(1.0));
  }
}
