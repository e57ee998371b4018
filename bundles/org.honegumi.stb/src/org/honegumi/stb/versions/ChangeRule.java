package org.honegumi.stb.versions;

import java.util.List;

/**
 * A row of a table of changes, for one element. changes-2.1.0.txt explains the verbs.
 *
 * @param upward the arguments that are {@code OLD=NEW}, split once, as a rule is applied often
 * @param downward the same, turned round
 */
record ChangeRule(String verb, List<String> arguments, List<Pair> upward, List<Pair> downward) {
  record Pair(String from, String to) {}

  static ChangeRule of(String verb, List<String> arguments) {
    List<Pair> upward =
        arguments.stream()
            .filter(word -> word.contains("="))
            .map(pair -> new Pair(left(pair), right(pair)))
            .toList();
    return new ChangeRule(
        verb,
        arguments,
        upward,
        upward.stream().map(pair -> new Pair(pair.to(), pair.from())).toList());
  }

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
