package org.honegumi.ui.session;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.model.StbAnaModels;
import org.honegumi.workflow.Analysis;
import org.jspecify.annotations.Nullable;

/**
 * A finished analysis and what it was made from.
 *
 * @param script null, as is its text, where none was used
 * @param ownAnalysisModel whether the file's own StbAnaModel was solved, and none was built
 */
public record Results(
    Analysis analysis,
    EditableModel.Revision revision,
    @Nullable ScriptSource script,
    @Nullable String scriptText,
    boolean ownAnalysisModel,
    int warnings) {
  public Optional<IFile> scriptFile() {
    return Optional.ofNullable(script).map(ScriptSource::file);
  }

  public static boolean hasAnalysisModel(StbDocument document) {
    StbAnaModels models = document.root().getStbAnaModels();
    return models != null
        && models.getStbAnaModel().stream().anyMatch(model -> model.getStbAnaNodes() != null);
  }
}
