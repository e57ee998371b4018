package org.honegumi.loads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.FileErrors;

/**
 * The text of a load script.
 *
 * @param file the path as the user gave it
 */
public record Script(String file, String text) {
  /** Reads UTF-8, CP932, or UTF-16 with a byte-order mark. */
  public static Script read(Path path, Diagnostics diagnostics) {
    try {
      String file = path.toString();
      return new Script(file, ScriptEncoding.decode(Files.readAllBytes(path), file, diagnostics));
    } catch (IOException failure) {
      throw diagnostics.fatal(FileErrors.unreadable(path, failure));
    }
  }
}
