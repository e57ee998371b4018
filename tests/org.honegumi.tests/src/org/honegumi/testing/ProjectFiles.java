package org.honegumi.testing;

import java.nio.file.Path;

/** Finds the files of the checkout. Tests run in their own module's folder. */
public final class ProjectFiles {
  private ProjectFiles() {}

  public static Path path(String fromRoot) {
    return Path.of("../..").toAbsolutePath().resolve(fromRoot).normalize();
  }
}
