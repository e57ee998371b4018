package org.honegumi.ui.editor;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.honegumi.core.AtomicFiles;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.FileErrors;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.Severity;
import org.honegumi.stb.StbWriter;
import org.honegumi.ui.Findings;
import org.honegumi.ui.Questions;
import org.honegumi.ui.Texts;
import org.honegumi.ui.files.FileDialogs;
import org.honegumi.ui.files.FileKind;
import org.honegumi.ui.files.WorkspaceFiles;
import org.honegumi.ui.session.DiskFile;
import org.honegumi.ui.session.EditableModel;
import org.honegumi.ui.session.ModelSession;
import org.honegumi.workflow.ModelFiles;

/** Saves a model in its file's own version, and asks before anything would be lost. */
public record ModelSaver(ModelSession session, Shell shell) {
  private record Draft(byte[] bytes, boolean changedOnDisk) {}

  /** False if the model was not saved; the user has then been told, or chose so. */
  public boolean save() {
    Path file = session.file().path();
    if (!StbWriter.holdsVersion1(file)) {
      return saveTo(file);
    }
    String reason = Texts.of("save.version-1", file.getFileName());
    return Questions.offer(shell, Texts.of("save.title"), reason, Texts.of("button.save-as"))
        && askAndSaveAs();
  }

  boolean askAndSaveAs() {
    return FileDialogs.save(shell, Texts.of("save.as-title"), proposal(), FileKind.MODEL)
        .map(this::saveAs)
        .orElse(false);
  }

  /** The name that Save As starts with: beside a 1.x file, one that is free. */
  public Path proposal() {
    Path file = session.file().path();
    if (!StbWriter.holdsVersion1(file)) {
      return file;
    }
    String stem = FileKind.stem(String.valueOf(file.getFileName())) + "-v2";
    Path free = file.resolveSibling(stem + ".stb");
    for (int count = 2; Files.exists(free); count++) {
      free = file.resolveSibling(stem + "-" + count + ".stb");
    }
    return free;
  }

  public boolean saveAs(Path target) {
    if (StbWriter.holdsVersion1(target)) {
      return refuse(Texts.of("file.is-version-1", target.getFileName()));
    }
    if (target.equals(session.file().path())) {
      return save();
    }
    if (StbEditor.sessionOf(target).isPresent()) {
      return refuse(Texts.of("file.is-open", target));
    }
    return FileDialogs.mayWrite(shell, Texts.of("save.as-title"), target) && saveTo(target);
  }

  private boolean saveTo(Path target) {
    EditableModel model = session.model().orElse(null);
    if (model == null) {
      return false;
    }
    boolean inPlace = target.equals(session.file().path());
    Diagnostics diagnostics = new Diagnostics();
    try {
      Draft draft = waitFor(() -> draft(model, target, diagnostics));
      List<Diagnostic> losses = diagnostics.of(Severity.WARNING);
      if (inPlace
          && draft.changedOnDisk()
          && !confirm(Texts.of("save.changed-on-disk", target), "button.replace")) {
        return false;
      }
      if (!losses.isEmpty()
          && !confirm(Texts.of("save.losses", Findings.text(losses)), "button.save-anyway")) {
        return false;
      }
      session.saved(waitFor(() -> write(draft.bytes(), target, diagnostics)));
      return true;
    } catch (InvalidInputException _) {
      return refuse(Findings.text(diagnostics.of(Severity.ERROR)));
    } catch (CoreException failure) {
      return refuse(failure.getMessage());
    }
  }

  private Draft draft(EditableModel model, Path target, Diagnostics diagnostics) {
    byte[] bytes =
        model.read(
            document -> ModelFiles.toBytes(document, target, document.version(), diagnostics));
    diagnostics.stopOnErrors();
    return new Draft(bytes, session.file().hasChanged());
  }

  private DiskFile write(byte[] bytes, Path target, Diagnostics diagnostics) throws CoreException {
    DiskFile file = session.file();
    ModelFiles.writeCompanions(target, diagnostics);
    try {
      if (target.equals(file.path())) {
        file.write(bytes);
        file.resource().refreshLocal(IResource.DEPTH_ZERO, null);
        if (file.resource().exists()) {
          return file;
        }
      } else {
        AtomicFiles.write(target, out -> out.write(bytes));
      }
    } catch (IOException failure) {
      throw diagnostics.fatal(FileErrors.unwritable(target, failure));
    }
    DiskFile linked = new DiskFile(WorkspaceFiles.of(target));
    linked.holds(bytes);
    return linked;
  }

  private interface Step<T> {
    T run() throws CoreException;
  }

  /** Runs off the UI thread while the window keeps painting and takes no input. */
  private static <T> T waitFor(Step<T> step) throws CoreException {
    AtomicReference<T> result = new AtomicReference<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              _ -> {
                try {
                  result.set(step.run());
                } catch (CoreException failure) {
                  throw new InvocationTargetException(failure);
                }
              });
    } catch (InvocationTargetException wrapper) {
      switch (wrapper.getCause()) {
        case CoreException failure -> throw failure;
        case RuntimeException failure -> throw failure;
        default -> throw new IllegalStateException(wrapper.getCause());
      }
    } catch (InterruptedException _) {
      throw new CoreException(Status.error(Texts.of("status.cancelled")));
    }
    return result.get();
  }

  private boolean confirm(String message, String buttonKey) {
    return Questions.confirm(shell, Texts.of("save.title"), message, Texts.of(buttonKey));
  }

  private boolean refuse(String reason) {
    MessageDialog.openError(shell, Texts.of("save.title"), Texts.of("save.failed", reason));
    return false;
  }
}
