package org.honegumi.design;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The names of the steel grades in {@code material-grades.txt}. */
public final class MaterialGrades {
  /** What a grade is for. */
  public enum Kind {
    STEEL,
    BAR,
    BOLT
  }

  private static final Map<Kind, List<String>> NAMES = read();
  private static final Map<String, Kind> KINDS = new HashMap<>();

  static {
    NAMES.forEach((kind, names) -> names.forEach(name -> KINDS.put(canonical(name), kind)));
  }

  private MaterialGrades() {}

  public static List<String> names(Kind kind) {
    return List.copyOf(NAMES.get(kind));
  }

  /** Letter case, width of character, spaces and hyphens make no difference. */
  public static Optional<Kind> kindOf(String name) {
    return Optional.ofNullable(KINDS.get(canonical(name)));
  }

  private static String canonical(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .replaceAll("[\\s-]", "")
        .toUpperCase(Locale.ROOT);
  }

  private static Map<Kind, List<String>> read() {
    Map<Kind, List<String>> names = new EnumMap<>(Kind.class);
    for (String row : text().lines().filter(line -> line.matches("[A-Z].*")).toList()) {
      List<String> words = List.of(row.split(" +"));
      List<String> ofKind =
          names.computeIfAbsent(Kind.valueOf(words.getFirst()), _ -> new ArrayList<>());
      for (String word : words.subList(1, words.size())) {
        String[] parts = word.split("[\\[,\\]]");
        ofKind.add(parts[0]);
        Stream.of(parts).skip(1).forEach(suffix -> ofKind.add(parts[0] + suffix));
      }
    }
    return names;
  }

  private static String text() {
    try (InputStream in = MaterialGrades.class.getResourceAsStream("material-grades.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
