package org.honegumi.workflow;

import java.nio.file.Path;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbReader;
import org.honegumi.stb.StbVersion;
import org.honegumi.stb.StbWriter;

/** Reads and writes a model in the format that its file's name asks for. */
public final class ModelFiles {
  private ModelFiles() {}

  public static StbDocument read(Path file, Diagnostics diagnostics) {
    return StbReader.read(file, diagnostics);
  }

  public static void write(
      StbDocument document, Path file, StbVersion version, Diagnostics diagnostics) {
    StbWriter.write(document, file, version, diagnostics);
  }
}
