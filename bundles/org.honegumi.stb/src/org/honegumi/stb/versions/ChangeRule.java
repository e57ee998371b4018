package org.honegumi.stb.versions;

import java.util.List;

/** A row of a table of changes, for one element. changes-2.1.0.txt explains the verbs. */
record ChangeRule(String verb, List<String> arguments) {
  /** The part of {@code left=right} before the sign, or all of it. */
  static String left(String pair) {
    return pair.contains("=") ? pair.substring(0, pair.indexOf('=')) : pair;
  }

  /** The part after the sign, or empty. */
  static String right(String pair) {
    return pair.contains("=") ? pair.substring(pair.indexOf('=') + 1) : "";
  }

  /** Spells out braces as a shell does: {@code a{b,c}} is {@code ab} and {@code ac}. */
  static List<String> expand(String word) {
    int close = word.indexOf('}');
    if (close < 0) {
      return List.of(word);
    }
    int open = word.lastIndexOf('{', close);
    return List.of(word.substring(open + 1, close).split(",", -1)).stream()
        .flatMap(
            part -> expand(word.substring(0, open) + part + word.substring(close + 1)).stream())
        .distinct()
        .toList();
  }
}
