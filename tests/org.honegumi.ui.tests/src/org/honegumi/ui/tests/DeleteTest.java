package org.honegumi.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbSecBeamS;
import org.honegumi.stb.model.StbSlab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class DeleteTest {
  @TempDir Path folder;

  private static String delete(OpenModel model, EObject element, String button) {
    model.editor().select(element);
    return Dialogs.answer(
        "Delete", button, () -> Workbench.run(IWorkbenchCommandConstants.EDIT_DELETE));
  }

  @Test
  void aNodeTakesItsMemberAlongAndLeavesTheLists() throws IOException {
    OpenModel model = OpenModel.of(SmallFrame.write(folder.resolve("frame.stb")));

    String text =
        model.afterOneStep(
            () ->
                assertThat(delete(model, model.find(StbNode.class, 3), "Delete"))
                    .contains("Deleted too (1): StbGirder 12", "StbStory 1/StbNodeId"));
    assertThat(text).contains(">11<").doesNotContain("G12", "id=\"3\"");
    assertThat(Problems.codes()).isEmpty();
  }

  @Test
  void aSectionTakesItsMembersAndTheirLoadsArrangementAlong() throws IOException {
    OpenModel model = OpenModel.of(SmallFrame.write(folder.resolve("frame.stb")));

    String text =
        model.afterOneStep(() -> delete(model, model.find(StbSecBeamS.class, 5), "Delete"));
    assertThat(text).doesNotContain("<StbGirder", "MemberLoadArr").contains("<StbCalMemberLoad ");
    assertThat(Problems.codes()).doesNotContain("stb.dangling-reference");
  }

  @Test
  void aSlabGoesWithItsCornerInsteadOfChangingItsArea() throws IOException {
    OpenModel model = OpenModel.of(Workbench.office(folder));
    StbSlab slab = model.index().all(StbSlab.class).getFirst();
    StbNode corner = model.find(StbNode.class, slab.getStbNodeIdOrder().getFirst());

    model.afterOneStep(() -> delete(model, corner, "Delete"));
    assertThat(model.index().all(StbSlab.class)).doesNotContain(slab);
    assertThat(Problems.codes()).doesNotContain("stb.dangling-reference");
  }

  @Test
  void theFirstOfTwoWithOneIdHandsItsMembersToTheSecond() throws IOException {
    String twin = "<StbNode id=\"3\" X=\"13000\" Y=\"0\" Z=\"0\" kind=\"OTHER\"/></StbNodes>";
    OpenModel model =
        OpenModel.of(SmallFrame.write(folder.resolve("frame.stb"), "</StbNodes>", twin));

    assertThat(delete(model, model.find(StbNode.class, 3), "Delete"))
        .contains("the other element with the same id")
        .doesNotContain("Deleted too");
    assertThat(model.find(StbNode.class, 3).getX()).isEqualTo(13000);
    assertThat(Problems.codes()).isEmpty();
  }

  @Test
  void cancellingDeletesNothing() throws IOException {
    OpenModel model = OpenModel.of(SmallFrame.write(folder.resolve("frame.stb")));

    delete(model, model.find(StbNode.class, 3), "Cancel");
    assertThat(model.editor().isDirty()).isFalse();
  }
}
