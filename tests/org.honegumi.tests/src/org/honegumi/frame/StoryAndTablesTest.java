package org.honegumi.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.frame.Close.assertClose;
import static org.honegumi.frame.TestFrame.FIXED;

import java.util.List;
import java.util.Optional;
import org.honegumi.report.FrameTables;
import org.honegumi.report.Table;
import org.honegumi.stb.model.AnaMemberKind;
import org.honegumi.stb.model.PlaneElementKind;
import org.honegumi.stb.model.SpringDirection;
import org.honegumi.stb.model.StbAnaStory;
import org.honegumi.stb.model.SupportDirection;
import org.junit.jupiter.api.Test;

/** Two storeys of a wall beside a split column and a meshed bay, on springs, under rigid floors. */
class StoryAndTablesTest {
  private final TestFrame frame = new TestFrame();
  private final TestElements add = new TestElements(frame);
  private final StbAnaStory lower;

  StoryAndTablesTest() {
    for (int level = 0; level < 3; level++) {
      for (int line = 0; line < 3; line++) {
        frame.node(10 * level + line + 1, 4000 * line, 0, 3000 * level, level == 0 ? FIXED : "y");
      }
    }
    frame.node(40, 8000, 0, 1500, "");
    frame.beam(3, 40);
    frame.beam(40, 13);
    frame.beam(13, 23);
    add.wall(1, 2, 12, 11);
    add.wall(11, 12, 22, 21);
    add.plane(PlaneElementKind.PLANE_STRESS, 1, 2, 3, 40);
    add.plane(PlaneElementKind.PLANE_STRESS, 1, 2, 40, 13, 12);
    frame.support(13, SupportDirection.UX, 5000);
    frame.floor(11, 12, 13);
    frame.floor(21, 22, 23);
    frame.force(11, 1000, 0, 0);
    frame.force(21, 2000, 0, 0);
    lower = add.story(1, 11);
    lower.setSumWeight(15_000);
    TestElements.list(lower, AnaMemberKind.STB_ANA_BEAM, 1, 2);
    TestElements.list(lower, AnaMemberKind.STB_ANA_WALL, 1);
    TestElements.list(lower, AnaMemberKind.STB_ANA_PLANE_TRIANGLE, 1);
    TestElements.list(lower, AnaMemberKind.STB_ANA_PLANE_RECTANGLE, 1);
    TestElements.list(lower, AnaMemberKind.STB_ANA_SUPPORT, 1);
    StbAnaStory upper = add.story(11, 21);
    upper.setDriftAngleHeight(2500);
    TestElements.list(upper, AnaMemberKind.STB_ANA_BEAM, 3);
    TestElements.list(upper, AnaMemberKind.STB_ANA_WALL, 2);
  }

  @Test
  void aStoreysShearIsTheLoadAboveIt() {
    FrameSolution solution = frame.solve();

    CaseResult result = solution.cases().getFirst();
    assertClose(result.storyResponse(solution.stories().getFirst()).shearX(), 3000);
    StoryResponse upper = result.storyResponse(solution.stories().getLast());
    assertClose(upper.shearX(), 2000);
    assertClose(upper.driftX(), result.displacement(21)[0] - result.displacement(11)[0]);
    assertThat(solution.stories())
        .extracting(AnalysisStory::height)
        .containsExactly(3000.0, 2500.0);
  }

  @Test
  void aSpringUnderAColumnCountsOnceWhicheverWayItRuns() {
    frame.node(51, 0, 5000, 0, FIXED);
    frame.node(52, 0, 5000, 0, "y z tx ty tz");
    frame.node(53, 0, 5000, 3000, "");
    add.spring(52, 51, SpringDirection.UX, 100);
    StbAnaStory story = add.story(51, 53);
    TestElements.list(story, AnaMemberKind.STB_ANA_BEAM, frame.beam(52, 53).getId());
    TestElements.list(story, AnaMemberKind.STB_ANA_SPRING, 1);
    frame.force(53, 70, 30, 0);

    FrameSolution solution = frame.solve();

    StoryResponse response =
        solution.cases().getFirst().storyResponse(solution.stories().getLast());
    assertClose(response.shearX(), 70);
    assertClose(response.shearY(), 30);
  }

  @Test
  void aListedMemberMustExist() {
    TestElements.list(lower, AnaMemberKind.STB_ANA_SPRING, 1);

    assertThat(frame.errors())
        .singleElement()
        .satisfies(
            error -> assertThat(error.message()).contains("StbAnaStory 1", "StbAnaSpring 1"));
  }

  @Test
  void eachKindOfElementThatIsThereHasItsTable() {
    List<Table> tables =
        FrameTables.all(
            frame.solve(),
            element ->
                Optional.of(new MemberRef("StbWall", 7))
                    .filter(_ -> element instanceof WallElement));

    assertThat(tables)
        .extracting(Table::name)
        .containsExactly(
            "displacements",
            "reactions",
            "member-forces",
            "walls",
            "springs",
            "planes",
            "analysis-stories");
    for (Table table : tables) {
      assertThat(table.rows().get())
          .isNotEmpty()
          .allSatisfy(row -> assertThat(row).hasSameSizeAs(table.columns()));
    }
    assertThat(
            tables
                .get(2)
                .rows()
                .get()
                .filter(row -> row.get(1).equals("StbWall"))
                .map(row -> row.get(4)))
        .containsExactly(0.0, 1500.0, 3000.0, 0.0, 1500.0, 3000.0);
    Table stories = tables.getLast();
    Object coefficient =
        stories.rows().get().toList().getFirst().get(stories.columns().indexOf("coefficient_x"));
    assertClose((Double) coefficient, 3000.0 / 15_000);
  }
}
