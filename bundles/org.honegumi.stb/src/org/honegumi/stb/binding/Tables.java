package org.honegumi.stb.binding;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Reads the tables of rules that lie beside the classes that use them. */
public final class Tables {
  private Tables() {}

  /** The words of each row. An indented line goes on with the row above; # begins a comment. */
  public static List<List<String>> rows(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .replaceAll("(?m)^#.*$", "")
          .replaceAll("\\R +", " ")
          .lines()
          .map(Numbers::words)
          .filter(words -> !words.isEmpty())
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
