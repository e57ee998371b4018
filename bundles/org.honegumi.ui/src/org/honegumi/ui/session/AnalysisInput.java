package org.honegumi.ui.session;

import org.eclipse.core.resources.IFile;
import org.honegumi.core.Diagnostics;
import org.honegumi.loads.Script;
import org.honegumi.stb.StbDocument;
import org.jspecify.annotations.Nullable;

/** What an analysis or an export starts from: gathered on the UI thread, and taken off it. */
public record AnalysisInput(IFile file, EditableModel model, @Nullable ScriptSource script) {
  /** A private copy of the model and the script's text, as they were at one moment. */
  public record Taken(
      StbDocument document, EditableModel.Revision revision, @Nullable Script script) {}

  public Taken take(Diagnostics diagnostics) {
    Script text = script == null ? null : script.read(diagnostics);
    return model.read(document -> new Taken(document.copy(), model.revision(), text));
  }
}
