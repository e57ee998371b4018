package org.honegumi.ui.files;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.ResourceUtil;
import org.honegumi.ui.Texts;
import org.jspecify.annotations.Nullable;

/** File > Open File. */
public final class OpenFileHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    IFile current = ResourceUtil.getFile(HandlerUtil.getActiveEditorInput(event));
    Path folder =
        current == null || current.getLocation() == null
            ? null
            : current.getLocation().toPath().getParent();
    FileOpener.open(
        window.getActivePage(),
        FileDialogs.open(
            window.getShell(), Texts.of("open.title"), folder, SWT.MULTI, FileKind.values()),
        _ -> {});
    return null;
  }
}
