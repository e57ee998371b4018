package org.honegumi.ui.compare;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.honegumi.ui.Texts;
import org.honegumi.ui.editor.StbEditor;
import org.honegumi.ui.files.FileDialogs;
import org.honegumi.ui.files.FileKind;
import org.jspecify.annotations.Nullable;

/** File > Compare With, and File > Compare Two Files. */
public final class CompareHandler extends AbstractHandler {
  private static final String TWO_FILES = "org.honegumi.ui.compareFiles";

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    StbEditor editor = page.getActiveEditor() instanceof StbEditor front ? front : null;
    Optional<Source> before =
        choose(
            page, "compare.choose-before", editor == null ? null : editor.session().file().path());
    if (before.isEmpty()) {
      return null;
    }
    Optional<Source> after;
    if (editor == null || event.getCommand().getId().equals(TWO_FILES)) {
      after = choose(page, "compare.choose-after", before.get().path());
    } else {
      // Moving the focus commits a value that is still being typed in Properties.
      page.activate(editor);
      after = Optional.of(Source.asEdited(editor.session()));
    }
    try {
      if (after.isPresent()) {
        ComparisonView.compare(page, before.get(), after.get());
      }
    } catch (PartInitException failure) {
      throw new ExecutionException(failure.getMessage(), failure);
    }
    return null;
  }

  private static Optional<Source> choose(
      IWorkbenchPage page, String titleKey, @Nullable Path near) {
    Shell shell = page.getWorkbenchWindow().getShell();
    Path folder = near == null ? null : near.getParent();
    return FileDialogs.open(shell, Texts.of(titleKey), folder, SWT.SINGLE, FileKind.MODEL).stream()
        .findFirst()
        .map(Source::onDisk);
  }
}
