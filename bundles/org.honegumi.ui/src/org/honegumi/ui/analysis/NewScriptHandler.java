package org.honegumi.ui.analysis;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.handlers.HandlerUtil;
import org.honegumi.ui.Background;
import org.honegumi.ui.Texts;
import org.honegumi.ui.editor.StbEditor;
import org.honegumi.ui.files.FileKind;
import org.honegumi.ui.files.FileOpener;
import org.jspecify.annotations.Nullable;

/** File > New Load Script: a script beside the open model, which then analyses with it. */
public final class NewScriptHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    if (!(HandlerUtil.getActiveEditorChecked(event) instanceof StbEditor editor)) {
      return null;
    }
    IFile model = editor.session().file().resource();
    IContainer folder = model.getParent();
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(),
            Texts.of("script.new-title"),
            Texts.of("script.new-name", model.getName()),
            FileKind.SCRIPT.named(FileKind.stem(model.getName())),
            name -> fault(folder, name));
    if (dialog.open() == Window.OK) {
      IFile script = folder.getFile(IPath.fromOSString(FileKind.SCRIPT.named(dialog.getValue())));
      String text = "model \"" + model.getName() + "\"\n\n";
      Background.job(
              "New script",
              monitor -> {
                script.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, monitor);
                FileOpener.open(
                    editor.getSite().getPage(),
                    List.of(script.getLocation().toPath()),
                    opened -> {
                      editor.session().analysis().choose(script);
                      opened
                          .getSite()
                          .getSelectionProvider()
                          .setSelection(new TextSelection(text.length(), 0));
                    });
              })
          .schedule();
    }
    return null;
  }

  private static @Nullable String fault(IContainer folder, String name) {
    IStatus validity = folder.getWorkspace().validateName(name, IResource.FILE);
    if (!validity.isOK()) {
      return validity.getMessage();
    }
    return folder.findMember(FileKind.SCRIPT.named(name)) == null
        ? null
        : Texts.of("script.exists", FileKind.SCRIPT.named(name));
  }
}
