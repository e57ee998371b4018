package org.honegumi.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real models and official schemas. They are not ours to ship, and lie beside the checkout. */
public final class SharedFiles {
  private SharedFiles() {}

  public static boolean arePresent() {
    return Files.isDirectory(ProjectFiles.path("../shared"));
  }

  /** A file in {@code ../shared}. Without that folder, the calling test is skipped and says why. */
  public static Path path(String fromShared) {
    assumeTrue(arePresent(), "Skipped: there is no folder ../shared");
    return ProjectFiles.path("../shared").resolve(fromShared);
  }
}
