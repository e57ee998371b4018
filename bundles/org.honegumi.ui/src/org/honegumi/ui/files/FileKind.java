package org.honegumi.ui.files;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;

/** The kinds of file that the workbench opens. */
public enum FileKind {
  MODEL("stb", "xmi"),
  SCRIPT("loads");

  private final List<String> extensions;

  FileKind(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** In lower case, the usual one first. */
  List<String> extensions() {
    return extensions;
  }

  Optional<String> extensionOf(String fileName) {
    String lower = fileName.toLowerCase(Locale.ROOT);
    return extensions.stream().filter(extension -> lower.endsWith("." + extension)).findFirst();
  }

  public boolean matches(String fileName) {
    return extensionOf(fileName).isPresent();
  }

  /** The name itself if it is of this kind, and otherwise with the usual extension added. */
  public String named(String fileName) {
    return matches(fileName) ? fileName : fileName + "." + extensions.getFirst();
  }

  /** The name in a chosen format. An extension that the user changed outranks the choice. */
  public String named(String fileName, String proposedExtension, String chosenExtension) {
    Optional<String> own = extensionOf(fileName);
    if (own.isEmpty()) {
      return fileName + "." + chosenExtension;
    }
    return own.get().equals(proposedExtension) && !own.get().equals(chosenExtension)
        ? stem(fileName) + "." + chosenExtension
        : fileName;
  }

  /** For a file dialog. GTK tells letter cases apart, so its pattern allows both. */
  static String filter(String extension) {
    if (!Platform.WS_GTK.equals(Platform.getWS())) {
      return "*." + extension;
    }
    return extension
        .chars()
        .mapToObj(letter -> "[" + (char) letter + (char) Character.toUpperCase(letter) + "]")
        .collect(Collectors.joining("", "*.", ""));
  }

  /** A file's name without its extension. */
  public static String stem(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot < 0 ? fileName : fileName.substring(0, dot);
  }

  /** A regular expression for the names of all kinds. */
  static String anyName() {
    return Stream.of(values())
        .flatMap(kind -> kind.extensions.stream())
        .collect(Collectors.joining("|", "(?i).*\\.(", ")"));
  }
}
