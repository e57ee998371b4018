package org.honegumi.ui.files;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of file that the workbench opens. */
public enum FileKind {
  MODEL("stb"),
  SCRIPT("loads");

  private final String extension;

  FileKind(String extension) {
    this.extension = extension;
  }

  public boolean matches(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  /** The name itself if it is of this kind, and otherwise with the extension added. */
  public String named(String fileName) {
    return matches(fileName) ? fileName : fileName + "." + extension;
  }

  /** For a file dialog. GTK tells letter cases apart. */
  public String filter() {
    return "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT);
  }

  /** A file's name without its extension. */
  public static String stem(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot < 0 ? fileName : fileName.substring(0, dot);
  }

  /** A regular expression for the names of all kinds. */
  static String anyName() {
    return Stream.of(values())
        .map(kind -> kind.extension)
        .collect(Collectors.joining("|", "(?i).*\\.(", ")"));
  }
}
