package org.honegumi.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.loads.LoadScripts;
import org.honegumi.loads.Script;

/** Finds load scripts on disk. */
final class ScriptFiles {
  private ScriptFiles() {}

  static boolean isScript(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".loads");
  }

  /** Only an offer to choose from, so a folder or a script that cannot be read is not in it. */
  static List<Path> naming(Path model) {
    try (Stream<Path> siblings = Files.list(model.toAbsolutePath().getParent())) {
      return siblings
          .filter(ScriptFiles::isScript)
          .filter(it -> names(it, model))
          .sorted()
          .toList();
    } catch (IOException _) {
      return List.of();
    }
  }

  private static boolean names(Path script, Path model) {
    try {
      Optional<Path> named = LoadScripts.modelPath(Script.read(script, new Diagnostics()));
      return named.isPresent() && Files.isSameFile(named.get(), model);
    } catch (IOException | InvalidInputException _) {
      return false;
    }
  }
}
