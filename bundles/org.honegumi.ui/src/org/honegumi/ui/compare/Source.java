package org.honegumi.ui.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.StbDocument;
import org.honegumi.ui.Texts;
import org.honegumi.ui.session.EditableModel;
import org.honegumi.ui.session.ModelSession;
import org.honegumi.workflow.ModelFiles;
import org.jspecify.annotations.Nullable;

/**
 * One side of a comparison.
 *
 * @param session the open model as edited, or null for the file as it is on disk
 */
public record Source(Path path, @Nullable ModelSession session) {

  public static Source onDisk(Path path) {
    return new Source(path, null);
  }

  public static Source asEdited(ModelSession session) {
    return new Source(session.file().path(), session);
  }

  /** For the UI thread: the source now, after a Save As or the closing of its editor. */
  Source current() {
    if (session == null) {
      return this;
    }
    return session.isOpen() ? asEdited(session) : onDisk(session.file().path());
  }

  String name() {
    return Texts.of(session == null ? "compare.on-disk" : "compare.as-edited", path.getFileName());
  }

  /** A private copy. Not for the UI thread; throws {@link InvalidInputException} if unreadable. */
  StbDocument take(Diagnostics diagnostics) {
    EditableModel model = model();
    return model == null ? ModelFiles.read(path, diagnostics) : model.read(StbDocument::copy);
  }

  /** A value that differs once the source has changed. Not for the UI thread. */
  Object stamp() {
    EditableModel model = model();
    if (model != null) {
      return model.read(_ -> model.revision());
    }
    try {
      return List.of(Files.getLastModifiedTime(path), Files.size(path));
    } catch (IOException _) {
      return List.of();
    }
  }

  private @Nullable EditableModel model() {
    return session == null || !session.isOpen() ? null : session.model().orElse(null);
  }
}
