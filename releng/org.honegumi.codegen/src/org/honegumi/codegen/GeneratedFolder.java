package org.honegumi.codegen;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** A bundle's {@code src-gen}, which is written again only when its inputs have changed. */
final class GeneratedFolder {
  /** Fills the emptied folder. */
  @FunctionalInterface
  interface Generation {
    void run() throws IOException;
  }

  private final Path bundle;

  GeneratedFolder(Path bundle) {
    this.bundle = bundle;
  }

  Path path() {
    return bundle.resolve("src-gen");
  }

  /** Runs {@code generation} unless these inputs and this generator made what is there. */
  void refresh(List<Path> inputs, List<Class<?>> generator, Generation generation)
      throws IOException {
    Path stamp = bundle.resolve("target/src-gen.sha256");
    String fingerprint = fingerprint(inputs, generator);
    if (Files.isDirectory(path())
        && Files.exists(stamp)
        && Files.readString(stamp).equals(fingerprint)) {
      return;
    }
    Files.deleteIfExists(stamp);
    delete(path());
    // Classes of types that are gone would stay in the bundle.
    delete(bundle.resolve("target/classes"));
    generation.run();
    Files.createDirectories(stamp.getParent());
    Files.writeString(stamp, fingerprint);
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static String fingerprint(List<Path> inputs, List<Class<?>> generator)
      throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (Class<?> part : generator) {
        try (InputStream code = part.getResourceAsStream(part.getSimpleName() + ".class")) {
          digest.update(code.readAllBytes());
        }
      }
      for (Path input : inputs) {
        digest.update(Files.readAllBytes(input));
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
