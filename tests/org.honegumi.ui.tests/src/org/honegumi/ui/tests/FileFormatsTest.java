package org.honegumi.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbNode;
import org.honegumi.ui.editor.ModelSaver;
import org.honegumi.ui.files.FileKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(CleanWorkbench.class)
class FileFormatsTest {
  private static final String VERSION_1 =
      """
      <ST_BRIDGE version="1.3.00">
        <StbModel><StbNodes><StbNode id="1" x="500" y="0" z="0" kind="OTHER"/></StbNodes></StbModel>
      </ST_BRIDGE>
      """;

  @TempDir Path folder;

  private static ModelSaver saver(OpenModel model) {
    return new ModelSaver(model.editor().session(), model.editor().getSite().getShell());
  }

  private static OpenModel edited(Path file) {
    OpenModel model = OpenModel.of(file);
    model.type(model.find(StbNode.class, 1), "X", "750");
    return model;
  }

  @Test
  void savingAVersion1FileSaysWhyAndProposesAFreeName() throws IOException {
    Path file = Files.writeString(folder.resolve("old.stb"), VERSION_1);
    Files.writeString(folder.resolve("old-v2.stb"), "taken");
    OpenModel model = edited(file);

    assertThat(
            Dialogs.answer(
                "Save", "Cancel", () -> Workbench.run(IWorkbenchCommandConstants.FILE_SAVE)))
        .contains("old.stb", "1.x", "never overwritten");
    assertThat(saver(model).proposal()).isEqualTo(folder.resolve("old-v2-2.stb"));
    assertThat(model.editor().isDirty()).isTrue();
    assertThat(file).hasContent(VERSION_1);
  }

  @Test
  void afterSaveAsTheCopyIsSavedInPlaceAndTheOriginalStaysSafe() throws IOException {
    Path file = Files.writeString(folder.resolve("old.stb"), VERSION_1);
    OpenModel model = edited(file);
    Path copy = folder.resolve("new.stb");

    assertThat(saver(model).saveAs(copy)).isTrue();
    model.type(model.find(StbNode.class, 1), "X", "800");
    Workbench.run(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(Files.readString(copy)).contains("version=\"2.1.0\"", "X=\"800\"");

    assertThat(Dialogs.answer("Save", "OK", () -> saver(model).saveAs(file))).contains("1.x");
    assertThat(file).hasContent(VERSION_1);
  }

  @Test
  void aModelSavedAsXmiOpensAgain() throws IOException {
    OpenModel model = edited(SmallFrame.write(folder.resolve("frame.stb")));
    Path xmi = folder.resolve("frame.XMI");

    assertThat(saver(model).saveAs(xmi)).isTrue();
    assertThat(Files.readString(xmi)).contains("xmi:version");
    Workbench.page().closeAllEditors(false);
    assertThat(OpenModel.of(xmi).find(StbNode.class, 1).getX()).isEqualTo(750);
  }

  @Test
  void choosingXmiInTheExportWizardNamesTheFile() throws IOException {
    OpenModel.of(SmallFrame.write(folder.resolve("frame.stb")));

    Dialogs.fillIn(
        "Export ST-Bridge",
        wizard -> {
          Workbench.choose(
              Workbench.controls(wizard, Combo.class).getFirst(), "XMI, for EMF tools");
          Workbench.controls(wizard, Button.class).forEach(box -> box.setSelection(false));
        },
        "Finish",
        () -> Workbench.run("org.honegumi.ui.export"));
    assertThat(Files.readString(folder.resolve("frame-export.xmi"))).contains("xmi:version");
  }

  @ParameterizedTest
  @ValueSource(strings = {"FRAME.STB", "骨組.Stb"})
  void anExtensionOpensInAnyLetterCase(String name) throws IOException {
    OpenModel model = OpenModel.of(SmallFrame.write(folder.resolve(name)));

    assertThat(model.index().all(StbGirder.class)).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"a.stb, xmi, a.xmi", "a.XMI, stb, a.XMI", "a, xmi, a.xmi", "a.STB, stb, a.STB"})
  void theChosenFormatNamesTheFileUnlessTheUserDid(String typed, String chosen, String expected) {
    assertThat(FileKind.MODEL.named(typed, "stb", chosen)).isEqualTo(expected);
  }
}
