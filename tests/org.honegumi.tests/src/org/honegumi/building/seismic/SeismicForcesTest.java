package org.honegumi.building.seismic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.building.Sketch.bay;
import static org.honegumi.building.seismic.Stand.corners;
import static org.honegumi.building.seismic.Stand.shears;

import java.util.List;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.core.Diagnostic;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbAnaStory;
import org.honegumi.stb.model.StbAnaStoryRel;
import org.junit.jupiter.api.Test;

/**
 * Each floor weighs 200 kN. Two steel storeys have T = 0.24 s, so the upper has Ai = 1 + (√2 − 0.5)
 * × 0.48 / 1.72 = 1.255129, and with C0 = 0.2 the shears are 80 and 50.205 kN.
 */
class SeismicForcesTest {
  private static final double UPPER = 50_205.17;

  @Test
  void correctionsAddToTheWeightOfTheirFloor() {
    Solved solved = Stand.tower(2).solved();
    assertThat(solved.stories("KX").getFirst().carriedWeight()).isCloseTo(400_000, within(1e-6));
    assertThat(shears(solved, "KX")).containsExactly(new double[] {80_000, UPPER}, within(0.02));
    assertThat(solved.stories("KX").getFirst().force()).isCloseTo(80_000 - UPPER, within(0.02));
    assertThat(solved.stories("KX").getFirst().ultimateShear()).isCloseTo(400_000, within(1e-6));
  }

  @Test
  void siteAndPeriodAreTheFilesOwn() {
    // X: T = 40 × 0.025 = 1 s, Rt = 1 − 0.2 × (1/0.8 − 1)² = 0.9875, Ai = 1 + 0.914214 × 0.5.
    // Y: T = 2 s, Rt = 1.6 × 0.8 / 2 = 0.64. Z·I = 1.0.
    Solved solved =
        Stand.tower(2)
            .site("zone='0.8' importance='1.25' soil='CLASS1' Tc='0.8'")
            .direction(1, 1, 0.2, "height='40000' alpha='0.5'")
            .direction(2, 1, 0.3, "natural_period='2'")
            .solved();
    assertThat(shears(solved, "KX"))
        .containsExactly(new double[] {79_000, 39_500 * 1.457107}, within(0.02));
    assertThat(solved.stories("KY").getFirst().ci()).isCloseTo(0.192, within(1e-12));
    assertThat(solved.stories("KY").getFirst().ultimateShear()).isCloseTo(256_000, within(1e-6));
  }

  @Test
  void skewAndReversedCasesTakeTheConditionsOfTheNearestAxis() {
    Solved solved =
        Stand.tower(1)
            .withCase(3, "K30", 30)
            .withCase(4, "Back", 270)
            .direction(1, 1, 0.3, "")
            .direction(2, 1, 0.25, "")
            .solved();
    assertThat(solved.result("K30").applied()[0]).isCloseTo(60_000 * 0.8660254, within(0.01));
    assertThat(solved.result("K30").applied()[1]).isCloseTo(30_000, within(1e-6));
    assertThat(solved.result("G+P+Back").applied()[1]).isCloseTo(-50_000, within(1e-6));
    assertThat(solved.analysis().assumptions()).anyMatch(it -> it.startsWith("K30 has no"));
  }

  @Test
  void deepBasementAndPenthouseHaveTheirOwnCoefficients() {
    // Penthouse 0.9 × 0.5 × 200; ground storey 0.18 × 400; then 0.09 × 200, and 0.9 of that at 4 m.
    Stand stand = Stand.tower("BASEMENT", "BASEMENT", "GENERAL", "PENTHOUSE", "ROOF");
    stand.site("zone='0.9' soil='CLASS2'").direction(1, 1, 0.2, "lateral_coefficient='0.5'");
    Solved solved = stand.solved();
    assertThat(shears(solved, "KX"))
        .containsExactly(new double[] {106_200, 90_000, 72_000, 90_000}, within(1e-6));
    assertThat(solved.stories("KX").getLast().role()).isEqualTo(StoryRole.PENTHOUSE);
    assertThat(solved.stories("KX").getLast().fes()).isNaN();
  }

  @Test
  void isolationStoreyAtTheBaseIsUnderTheHeightAndOutOfTheMean() {
    Solved solved = Stand.tower("ISOLATION", "GENERAL", "GENERAL", "ROOF").solved();
    assertThat(shears(solved, "KX"))
        .containsExactly(new double[] {120_000, 80_000, UPPER}, within(0.02));
    List<StoryResult> stories = solved.stories("KX");
    assertThat(stories.get(1).rs() + stories.get(2).rs()).isCloseTo(2, within(1e-12));
  }

  @Test
  void dependentStoreyWeighsOnItsMaster() {
    // Girders at 6 m depend on 2F. Their weight goes there whole, and so does half of the column
    // over them, which leaves the roof its slab and a quarter of the columns.
    Sketch sketch = new Stand("GENERAL", "GENERAL", "ROOF").level(0, 1).level(0, 2).sketch;
    for (int i = 0; i < 4; i++) {
      sketch.girder(bay(6000)[i], bay(6000)[(i + 1) % 4], 3, "");
    }
    sketch.story("M", 6000, "DEPENDENCE' id_dependence='2");
    List<StoryResult> stories = Solved.of(sketch).stories("KX");
    assertThat(stories).extracting(StoryResult::story).containsExactly("1F", "2F");
    assertThat(stories.getLast().weight()).isCloseTo(Stand.SLAB + Stand.COLUMNS / 4, within(1e-6));
  }

  @Test
  void givenCoefficientAndShearChangeTheirOwnStoreyAlone() {
    Solved byCoefficient = Stand.tower(2).given("Shearcoefficient", 2, 0.35).solved();
    assertThat(shears(byCoefficient, "KX"))
        .containsExactly(new double[] {80_000, 70_000}, within(1e-6));
    assertThat(shears(byCoefficient, "KY")[1]).isCloseTo(UPPER, within(0.02));
    Solved byShear = Stand.tower(2).given("Shearforce", 1, 99_000).solved();
    assertThat(shears(byShear, "KX")).containsExactly(new double[] {99_000, UPPER}, within(0.02));
    assertThat(byShear.result("KX").reactionTotal()[0]).isCloseTo(-99_000, within(1e-4));
  }

  @Test
  void givenCoefficientOfABasementIsThatOfItsOwnFloor() {
    Stand stand = Stand.tower("BASEMENT", "GENERAL", "ROOF").given("Shearcoefficient", 1, 0.15);
    assertThat(shears(stand.solved(), "KX"))
        .containsExactly(new double[] {40_000 + 30_000, 40_000}, within(1e-6));
  }

  @Test
  void givenForceOutranksShearAndCoefficientAndReachesTheStoreysBelow() {
    Solved solved =
        Stand.tower(2)
            .given("Shearcoefficient", 2, 0.35)
            .given("Shearforce", 2, 65_000)
            .given("Earthquakeforce", 3, 60_000)
            .given("Earthquakeforce", 1, 7000)
            .solved();
    double lower = 60_000 + 80_000 - UPPER;
    assertThat(shears(solved, "KX")).containsExactly(new double[] {lower, 60_000}, within(0.02));
    assertThat(solved.result("KX").applied()[0]).isCloseTo(lower + 7000, within(0.02));
    assertThat(solved.warning("building.seismic-value-outranked"))
        .contains("StbCalShearcoefficient", "StbCalShearforce");
  }

  @Test
  void valueThatFitsNoStoreyOrCaseIsAnError() {
    assertThat(Solved.errorsOf(Stand.tower(1).given("Shearforce", 2, 1000).finished()))
        .extracting(Diagnostic::code)
        .containsExactly("building.no-such-storey");
    Sketch other = Stand.tower(1).given("Shearforce", 1, 1000).finished();
    other.replacing("kind='SEISMICLOAD' direction='0'", "kind='OTHER' direction='0'");
    assertThat(Solved.errorsOf(other))
        .extracting(Diagnostic::code)
        .containsExactly("building.not-a-seismic-case");
    assertThat(Solved.errorsOf(Stand.tower(1).direction(1, 1, 0, "alpha='2'").finished()))
        .extracting(Diagnostic::code)
        .containsExactlyInAnyOrder("building.seismic-not-positive", "building.alpha-out-of-range");
  }

  @Test
  void twinTowersOnOneBaseHaveTheirOwnShears() {
    // Base 400 kN; tower A two floors, tower B one: 1,000 kN in all, and αi = 0.6 for both towers.
    // A: T = 0.36, 2T/(1 + 3T) = 0.346154; Ai = 1 + 0.690994 × that = 1.239190 at αi = 0.6, and
    // 1 + 1.525742 × that = 1.528141 at 0.3. B: T = 0.24, Ai = 1 + 0.690994 × 0.279070 = 1.192836.
    // The base has the severer C0 of the two: 0.3 × 1,000.
    Stand stand = twins().direction(1, 1, 0.2, "").direction(1, 2, 0.3, "");
    Solved solved = stand.solved();
    assertThat(solved.stories("KX"))
        .extracting(StoryResult::group, StoryResult::story)
        .containsExactly(tuple("base", "1F"), tuple("A", "2F"), tuple("B", "2F"), tuple("A", "3F"));
    assertThat(shears(solved, "KX"))
        .containsExactly(
            new double[] {300_000, 80_000 * 1.239190, 60_000 * 1.192836, 40_000 * 1.528141},
            within(0.1));
    assertThat(solved.result("KX").applied()[0]).isCloseTo(300_000, within(1e-6));
    StoryResult towerB =
        solved.stories("KX").stream().filter(it -> it.group().equals("B")).findAny().orElseThrow();
    assertThat(towerB.balance().centreOfMass().x()).isCloseTo(13_000, within(1e-6));
    assertThat(towerB.balance().centreOfRigidity().x()).isCloseTo(13_000, within(1e-3));
  }

  @Test
  void unlistedNodesJoinTheFloorThatTheyContinueOrElseTheCommonPart() {
    // The tower lists one corner of its roof. No node of the floor below is listed.
    Stand stand = new Stand("GENERAL", "GENERAL", "ROOF").level(0, 1).level(0, 2);
    stand.area(1, true, stand.nodes(3, corners(0, 2)[0]));
    stand.groups("<StbCalSeismicConditionGroup id='1' name='A' id_floor_divided_area='1'/>");
    List<StoryResult> stories = stand.solved().stories("KX");
    assertThat(stories).extracting(StoryResult::group).containsExactly("common", "A");
    assertThat(stories.getLast().weight()).isCloseTo(Stand.SLAB + Stand.COLUMNS / 2, within(1e-6));
  }

  @Test
  void groupsThatCannotBeToldApartAreAnError() {
    Stand stand = Stand.tower(1);
    stand.groups("<StbCalSeismicConditionGroup id='1'/><StbCalSeismicConditionGroup id='2'/>");
    assertThat(Solved.errorsOf(stand.finished()))
        .extracting(Diagnostic::code)
        .containsExactly("building.group-without-area");
  }

  @Test
  void storeysAreWrittenWithTheirMembersWeightsAndRelations() {
    Solved solved = twins().solved();
    StbAnaModel model = solved.building().model();
    List<StbAnaStory> stories = model.getStbAnaStories().getStbAnaStory();
    assertThat(stories)
        .extracting(
            StbAnaStory::getName,
            it -> it.getStbAnaMemberidList().getStbAnaMemberid().size(),
            it -> Math.round(it.getSumWeight()),
            StbAnaStory::getRepresentHeight,
            StbAnaStory::getDriftAngleHeight)
        .containsExactly(
            tuple("1F (base)", 8, 1_000_000L, 4000.0, 4000.0),
            tuple("2F (A)", 4, 400_000L, 4000.0, 4000.0),
            tuple("2F (B)", 4, 200_000L, 4000.0, 4000.0),
            tuple("3F (A)", 4, 200_000L, 4000.0, 4000.0));
    assertThat(model.getStbAnaRelations().getStbAnaStoryRel())
        .flatExtracting(StbAnaStoryRel::getValue)
        .containsExactly(1, 2, 2, 3);
  }

  @Test
  void workingOfAStoreyGivesEachFigure() {
    List<String> figures =
        Solved.working(Stand.tower(2).finished(), "", "StbStory", 2).stream()
            .flatMap(step -> step.results().stream())
            .map(Object::toString)
            .toList();
    assertThat(figures)
        .containsSubsequence(
            "W = 200 kN",
            "ΣW = 200 kN",
            "T = 0.24 s",
            "Rt = 1",
            "αi = 0.5",
            "Ai = 1.25513",
            "Ci = 0.251026",
            "Q = 50.2052 kN",
            "P = 50.2052 kN");
  }

  private static Stand twins() {
    Stand stand = new Stand("GENERAL", "GENERAL", "GENERAL", "GENERAL");
    stand.level(0, 1).level(10_000, 1).level(0, 2).level(10_000, 2).level(0, 3);
    stand.round(2, 3, 2, 2).round(3, 1, 1, 1).round(4, 1, 1, 0.5).round(3, 2, 1, 0.5);
    stand.area(1, true, stand.nodes(3, corners(0, 2)), stand.nodes(4, corners(0, 3)));
    stand.area(2, true, stand.nodes(3, corners(10_000, 2)));
    return stand.groups(
        """
        <StbCalSeismicConditionGroup id='1' name='A' id_floor_divided_area='1'/>
        <StbCalSeismicConditionGroup id='2' name='B' id_floor_divided_area='2'/>
        <StbCalSeismicConditionGroup id='3' name='base'/>""");
  }
}
