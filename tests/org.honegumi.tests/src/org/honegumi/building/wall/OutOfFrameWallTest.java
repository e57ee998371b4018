package org.honegumi.building.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.Sketch.bay;
import static org.honegumi.building.wall.WallSketches.between;
import static org.honegumi.building.wall.WallSketches.codes;
import static org.honegumi.building.wall.WallSketches.hole;
import static org.honegumi.building.wall.WallSketches.open;

import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.building.seismic.StoryResult;
import org.honegumi.frame.Vector3;
import org.junit.jupiter.api.Test;

/**
 * The second eccentricity ratio. Four like cantilevers of 600 × 600, each of stiffness k, stand on
 * a bay of 6 m by 4 m, so their torsional stiffness is 4k·(3² + 2²) = 52k in metres. The centre of
 * mass is the storey's own, as the wall's weight moves it.
 */
class OutOfFrameWallTest {
  private static final String WARNING = "building.eccentric-with-walls";

  /** The wall is 3.6 m long, along X at Y = 1 m. */
  private static Sketch stand(int columnSection, double wallHeight, String attributes) {
    Sketch sketch = new Sketch().story("1F", 0, "GENERAL").story("2F", 4000, "GENERAL");
    for (Vector3 top : bay(4000)) {
      sketch.column(top.minus(at(0, 0, 4000)), top, columnSection, "");
    }
    return sketch
        .slab("", bay(4000))
        .slab("", bay(0))
        .wall(attributes, between(at(1200, 1000, 0), at(4800, 1000, 0), wallHeight))
        .replacing("ON_GIRDER", "ON_SLAB");
  }

  @Test
  void wallDrawsTheCentreOfRigidityToItself() {
    // Aw = 720,000 gives 2k. The centre is at Y = (4 × 2 + 2 × 1)/6 = 5/3 m, and the torsional
    // stiffness is 52 + 4 × (1/3)² + 2 × (2/3)² = 160/3. The radius is √(160/18) = 2.98142 m.
    Solved solved = Solved.of(stand(1, 4000, ""));
    StoryResult story = solved.stories("KX").getFirst();
    assertThat(story.reWithWalls()).isCloseTo((massY(story) - 5000 / 3.0) / 2981.42, within(1e-4));
    assertThat(story.balance().centreOfRigidity().y()).isCloseTo(2000, within(1e-3));
    assertThat(solved.stories("KY").getFirst().reWithWalls()).isCloseTo(0, within(1e-6));
    assertThat(codes(solved)).doesNotContain(WARNING);
  }

  @Test
  void openingsComeOffAndALargeRatioIsWarnedOf() {
    // 1.8 m is left, so n = 16 gives 16k. The centre is at (8 + 16)/20 = 1.2 m, and the torsional
    // stiffness is 52 + 4 × 0.8² + 16 × 0.2² = 55.2. The radius is √(55.2/20) = 1.66132 m.
    Solved solved =
        Solved.of(
            open(stand(1, 4000, ""), 1, hole(900, 2500, 1800, 1000)), "option wall_n_value 16");
    StoryResult story = solved.stories("KX").getFirst();
    assertThat(story.reWithWalls()).isCloseTo((massY(story) - 1200) / 1661.32, within(1e-4));
    assertThat(story.fe()).isEqualTo(1);
    assertThat(solved.warning(WARNING)).contains("StbWall 1", "1F", "KX");
  }

  @Test
  void lowWallSlitWallAndSteelColumnsGiveNoRatio() {
    for (Sketch sketch :
        new Sketch[] {stand(1, 2500, ""), stand(1, 4000, "slit_upper='0'"), stand(3, 4000, "")}) {
      assertThat(Solved.of(sketch).stories("KX").getFirst().reWithWalls()).isNaN();
    }
  }

  private static double massY(StoryResult story) {
    return story.balance().centreOfMass().y();
  }
}
