package org.honegumi.ui.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.ResourceUtil;
import org.honegumi.loads.LoadScripts;
import org.honegumi.ui.Background;
import org.honegumi.ui.Texts;
import org.honegumi.ui.UiThread;
import org.honegumi.ui.editor.StbEditor;
import org.honegumi.ui.files.FileKind;
import org.honegumi.ui.files.FileOpener;
import org.honegumi.ui.session.ScriptSource;

/** Finds the model that a command means: the active editor's, or the one its script names. */
public final class CommandTarget {
  private CommandTarget() {}

  /** Runs {@code command} once the model is open and read. A script in front becomes its script. */
  public static void withModel(IEditorPart active, Consumer<StbEditor> command) {
    IFile file = ResourceUtil.getFile(active.getEditorInput());
    if (active instanceof StbEditor editor) {
      // Moving the focus commits a value that is still being typed in Properties.
      editor.getSite().getPage().activate(editor);
      editor.session().whenLoaded(() -> command.accept(editor));
    } else if (file != null && FileKind.SCRIPT.matches(file.getName())) {
      IWorkbenchPage page = active.getSite().getPage();
      ScriptSource script = ScriptSource.of(file);
      Background.job(
              "Find model",
              _ -> {
                Optional<Path> model = script.tryRead().flatMap(LoadScripts::modelPath);
                UiThread.later(() -> withModelOf(file, model, page, command));
              })
          .schedule();
    } else {
      MessageDialog.openInformation(
          active.getSite().getShell(), "Honegumi", Texts.of("status.no-model"));
    }
  }

  private static void withModelOf(
      IFile script, Optional<Path> named, IWorkbenchPage page, Consumer<StbEditor> command) {
    // A model that the user has given this script comes first, as --loads does.
    List<Path> users =
        StbEditor.allOpen()
            .map(StbEditor::session)
            .filter(session -> session.analysis().script().equals(Optional.of(script)))
            .map(session -> session.file().path())
            .toList();
    Optional<Path> model =
        named.or(() -> users.size() == 1 ? Optional.of(users.getFirst()) : Optional.empty());
    if (model.isEmpty()) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(),
          Texts.of("analysis.title"),
          Texts.of("script.no-model", script.getName()));
      return;
    }
    FileOpener.open(
        page,
        List.of(model.get()),
        opened -> {
          if (opened instanceof StbEditor editor) {
            editor
                .session()
                .whenLoaded(
                    () -> {
                      editor.session().analysis().choose(script);
                      command.accept(editor);
                    });
          } else {
            MessageDialog.openError(
                opened.getSite().getShell(),
                Texts.of("analysis.title"),
                Texts.of("script.no-model", script.getName()));
          }
        });
  }
}
