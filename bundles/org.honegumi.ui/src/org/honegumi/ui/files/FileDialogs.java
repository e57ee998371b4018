package org.honegumi.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.honegumi.ui.Questions;
import org.honegumi.ui.Texts;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs, set up for our kinds of file. */
public final class FileDialogs {
  private FileDialogs() {}

  /** The existing files that the user chose: none on cancelling. */
  public static List<Path> open(Shell shell, @Nullable Path folder, int style, FileKind... kinds) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN | style);
    dialog.setText(Texts.of("open.title"));
    dialog.setFilterExtensions(
        new String[] {Stream.of(kinds).map(FileKind::filter).collect(Collectors.joining(";"))});
    if (folder != null) {
      dialog.setFilterPath(folder.toString());
    }
    if (dialog.open() == null) {
      return List.of();
    }
    return Stream.of(dialog.getFileNames())
        .map(name -> Path.of(dialog.getFilterPath()).resolve(name))
        .toList();
  }

  /** A file to write. The caller asks before replacing one: the name may gain an extension here. */
  public static Optional<Path> save(Shell shell, String title, Path proposal, FileKind kind) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterExtensions(new String[] {kind.filter()});
    dialog.setFilterPath(String.valueOf(proposal.getParent()));
    dialog.setFileName(String.valueOf(proposal.getFileName()));
    dialog.setOverwrite(false);
    return Optional.ofNullable(dialog.open()).map(kind::named).map(Path::of);
  }

  /** True for a new file, and for an existing one that the user agrees to replace. */
  public static boolean mayWrite(Shell shell, String title, Path file) {
    return !Files.exists(file)
        || Questions.confirm(
            shell, title, Texts.of("file.replace", file), Texts.of("button.replace"));
  }
}
