package org.honegumi.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.Sketch.bay;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.honegumi.building.seismic.StoryResult;
import org.honegumi.frame.CaseResult;
import org.honegumi.frame.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * By hand, each storey of the tower has, in kN: slab (24 − 0.36) × 3.6 = 85.104; girders (2 × 5.4 +
 * 2 × 3.4) × 0.4 × (0.7 − 0.075) × 24 = 105.6; columns 4 × 0.36 × 4 × 24 = 138.24; seismic live
 * load 19.2.
 */
class WeightAndEarthquakeTest {
  private static final double FLOOR = 85_104 + 105_600 + 138_240 + 19_200;
  private static final double ROOF = FLOOR - 138_240 / 2;

  @Test
  void deadLoadCountsNoConcreteTwice() {
    assertThat(Solved.of(Sketch.tower(1)).weight("G")).isCloseTo(328_944, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "slit_left='25'"})
  void wallWeighsItsClearAreaAndHalfOfItSwaysWithTheFloorAbove(String attributes) {
    Solved solved = Solved.of(StiffnessRulesTest.walled(attributes));
    double wall = 5.4 * 3.3 * 4800;
    double girderUnderIt = 6 * 0.4 * 0.7 * 24_000;
    assertThat(solved.weight("G")).isCloseTo(328_944 + wall + girderUnderIt, within(1e-6));
    assertThat(solved.stories("KX").getFirst().weight()).isCloseTo(ROOF + wall / 2, within(1e-6));
  }

  @Test
  void shearsFollowTheAiDistribution() {
    Solved solved = Solved.of(Sketch.tower(2), "seismic zone 0.9 soil 2 C0 0.2");
    // T = 0.16 s; α = 279.024 / 627.168 = 0.444895; Ai = 1 + (1.499240 − α) × 0.32 / 1.48.
    List<StoryResult> stories = solved.stories("KY");
    assertThat(stories).extracting(StoryResult::story).containsExactly("1F", "2F");
    assertThat(stories.get(0).weight()).isCloseTo(FLOOR, within(1e-6));
    assertThat(stories.get(1).weight()).isCloseTo(ROOF, within(1e-6));
    assertThat(stories.get(1).ai()).isCloseTo(1.227966, within(1e-6));
    assertThat(stories.get(1).shear()).isCloseTo(0.18 * 1.227966 * ROOF, within(0.1));
    assertThat(solved.result("KY").reactionTotal()[1]).isCloseTo(-0.18 * 627_168, within(1e-4));
  }

  @Test
  void longPeriodOnHardGroundLowersTheBaseShear() {
    // T = 0.02 × 28 = 0.56 s, so Rt = 1 − 0.2 × (0.56 / 0.4 − 1)² = 0.968.
    Solved solved = Solved.of(Sketch.tower(7), "seismic zone 1.0 soil 1 C0 0.3");
    assertThat(solved.stories("KX").getFirst().ci()).isCloseTo(0.3 * 0.968, within(1e-12));
  }

  @Test
  void penthouseAndBasementHaveTheirOwnCoefficients() {
    Sketch sketch = new Sketch().story("B1", 0, "BASEMENT").story("1F", 4000, "GENERAL");
    sketch.story("RF", 8000, "PENTHOUSE").story("PHR", 12_000, "ROOF");
    for (int level = 4000; level <= 12_000; level += 4000) {
      sketch.frameUnder(bay(level)).slab("", bay(level));
    }
    double ground = 0.2 * (FLOOR + ROOF);
    assertThat(Solved.of(sketch).stories("KX").stream().mapToDouble(StoryResult::shear).toArray())
        .containsExactly(new double[] {ground + 0.1 * FLOOR, ground, ROOF}, within(1e-6));
  }

  @Test
  void storeyOfCantileversHasTheDriftAndEccentricityOfItsColumns() {
    // Three columns alike at X = 0, 0 and 6 m, and no girders: a slab on their tops.
    Sketch sketch = new Sketch();
    Vector3[] tops = {at(0, 0, 4000), at(6000, 2000, 4000), at(0, 4000, 4000)};
    Stream.of(tops).forEach(top -> sketch.column(top.minus(at(0, 0, 4000)), top, 1, ""));
    StoryResult story = Solved.of(sketch.slab("", tops)).stories("KX").getFirst();

    // 0.18 m² of slab is inside the columns, so the weight is 11.82 × 3.6 + 12 × 0.8 + 3 × 17.28 =
    // 103.992 kN. Each column takes a third of 0.2 of that.
    double e = 22_668.95;
    double sway =
        6932.8 * (Math.pow(4000, 3) / (3 * e * 1.08e10) + 4000 * 1.2 / (e / 2.4 * 360_000));
    assertThat(story.drift()).isCloseTo(sway / 4000, within(1e-9));
    assertThat(story.rs()).isCloseTo(1, within(1e-12));
    assertThat(story.re()).isCloseTo(0, within(1e-9));
  }

  @Test
  void weightOffCentreGivesTheEccentricityRatio() {
    Sketch sketch = new Sketch().story("1F", 0, "GENERAL").story("2F", 4000, "GENERAL");
    IntStream.range(0, 4).forEach(i -> sketch.column(bay(0)[i], bay(4000)[i], 1, ""));
    sketch.slab("", bay(4000));
    sketch.calData(
        """
        <StbCalLoad><StbCalLoadCases><StbCalLoadCase id="1" category="STANDARD" kind="DEADLOAD"/>
          </StbCalLoadCases><StbCalAdditionalLoads><StbCalPointLoad id="1" id_loadcase="1" P3="-26576"/>
          </StbCalAdditionalLoads></StbCalLoad>
        <StbCalLoadArrangements><StbCalNodePointLoadArr>
          <StbCalNodePointLoadList>1</StbCalNodePointLoadList>
          <StbCalNodePointLoadNodeList>2</StbCalNodePointLoadNodeList>
        </StbCalNodePointLoadArr></StbCalLoadArrangements>""");
    // Of 200 kN, 26.576 stand at a corner. Four equal columns give an elastic radius of √(3² + 2²).
    Solved solved = Solved.of(sketch);
    assertThat(solved.stories("KX").getFirst().re())
        .isCloseTo(26.576 * 2 / 200 / Math.sqrt(13), within(1e-9));
    assertThat(solved.stories("KY").getFirst().re())
        .isCloseTo(26.576 * 3 / 200 / Math.sqrt(13), within(1e-9));
  }

  @Test
  void scriptLoadsReachTheirCasesAndCombinations() {
    Solved solved =
        Solved.of(
            Sketch.tower(1),
            """
            live STORES on slabs
            finish 1 kN/m2 on slabs
            case Tank as dead { area 2 kN/m2 on slabs }
            case Plant {
              uniform 3 kN/m on girders
              point 5 kN at 1 m on girders
            }
            combination Service = G + P + 1.2 * Plant
            """);
    double dead = 328_944 + 24_000 + 48_000;
    assertThat(solved.weight("G")).isCloseTo(dead, within(1e-6));
    assertThat(solved.weight("P")).isCloseTo(24 * 2400, within(1e-6));
    assertThat(solved.weight("Plant")).isCloseTo(20 * 3000 + 4 * 5000, within(1e-6));
    assertThat(solved.weight("Service")).isCloseTo(dead + 57_600 + 96_000, within(1e-6));
    assertThat(solved.stories("KX").getFirst().weight())
        .isCloseTo(ROOF + 72_000 + 24 * (1300 - 800), within(1e-6));
    assertThat(solved.analysis().solution().cases())
        .extracting(CaseResult::name)
        .containsExactly(
            "G", "P", "KX", "KY", "Plant", "G+P", "G+P+KX", "G+P-KX", "G+P+KY", "G+P-KY",
            "Service");
  }
}
