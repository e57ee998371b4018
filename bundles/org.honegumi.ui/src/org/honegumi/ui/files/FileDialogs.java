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
  public static List<Path> open(
      Shell shell, String title, @Nullable Path folder, int style, FileKind... kinds) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN | style);
    dialog.setText(title);
    dialog.setFilterExtensions(
        new String[] {
          Stream.of(kinds)
              .flatMap(kind -> kind.extensions().stream())
              .map(FileKind::filter)
              .collect(Collectors.joining(";"))
        });
    dialog.setFilterNames(
        new String[] {
          Stream.of(kinds)
              .flatMap(kind -> kind.extensions().stream())
              .collect(Collectors.joining(", *.", "*.", ""))
        });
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
    List<String> extensions = kind.extensions();
    dialog.setFilterExtensions(extensions.stream().map(FileKind::filter).toArray(String[]::new));
    dialog.setFilterNames(
        extensions.stream().map(each -> Texts.of("format." + each)).toArray(String[]::new));
    String proposed =
        kind.extensionOf(String.valueOf(proposal.getFileName())).orElse(extensions.getFirst());
    dialog.setFilterIndex(extensions.indexOf(proposed));
    dialog.setFilterPath(String.valueOf(proposal.getParent()));
    dialog.setFileName(String.valueOf(proposal.getFileName()));
    dialog.setOverwrite(false);
    String name = dialog.open();
    if (name == null) {
      return Optional.empty();
    }
    String format = extensions.get(Math.max(0, dialog.getFilterIndex()));
    return Optional.of(Path.of(kind.named(name, proposed, format)));
  }

  /** True for a new file, and for an existing one that the user agrees to replace. */
  public static boolean mayWrite(Shell shell, String title, Path file) {
    return !Files.exists(file)
        || Questions.confirm(
            shell, title, Texts.of("file.replace", file), Texts.of("button.replace"));
  }
}
