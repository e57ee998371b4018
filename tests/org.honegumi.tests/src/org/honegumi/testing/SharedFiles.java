package org.honegumi.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real models and official schemas. They are not ours to ship, and lie beside the checkout. */
public final class SharedFiles {
  private SharedFiles() {}

  /** A file in {@code ../shared}. Without that folder, the calling test is skipped and says why. */
  public static Path path(String fromShared) {
    Path shared = ProjectFiles.path("../shared");
    assumeTrue(Files.isDirectory(shared), "Skipped: there is no folder ../shared");
    return shared.resolve(fromShared);
  }
}
