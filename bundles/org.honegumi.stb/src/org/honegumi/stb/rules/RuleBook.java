package org.honegumi.stb.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.binding.Tables;

/**
 * The tables, by element. A row names elements, and then gives their rules, each from its §. Rules
 * are parsed when a model first has such an element. docs/conditional-rules.md has the notation.
 */
final class RuleBook {
  private static final List<String> TABLES =
      List.of(
          "common.txt",
          "members.txt",
          "sections.txt",
          "reinforcement.txt",
          "connections.txt",
          "calculation.txt");

  private static final Map<String, List<List<String>>> WORDS = read();
  private static final Map<EClass, List<Rule>> RULES = new ConcurrentHashMap<>();

  private RuleBook() {}

  static List<Rule> of(EClass type) {
    List<Rule> rules = RULES.get(type);
    return rules != null ? rules : RULES.computeIfAbsent(type, RuleBook::parse);
  }

  static Set<String> elementNames() {
    return Collections.unmodifiableSet(WORDS.keySet());
  }

  private static List<Rule> parse(EClass type) {
    List<Rule> rules = new ArrayList<>();
    for (List<String> words : WORDS.getOrDefault(StbNames.typeName(type), List.of())) {
      rules.addAll(RuleParser.parse(words));
    }
    return List.copyOf(rules);
  }

  private static Map<String, List<List<String>>> read() {
    Map<String, List<List<String>>> byElement = new LinkedHashMap<>();
    for (String table : TABLES) {
      for (List<String> row : Tables.rows(RuleBook.class, table)) {
        List<String> elements = new ArrayList<>();
        List<List<String>> rules = new ArrayList<>();
        for (String word : row) {
          if (word.startsWith("§")) {
            rules.add(new ArrayList<>());
          }
          if (rules.isEmpty()) {
            expand(word, elements);
          } else {
            rules.getLast().add(word);
          }
        }
        for (String element : elements) {
          byElement.computeIfAbsent(element, _ -> new ArrayList<>()).addAll(rules);
        }
      }
    }
    return byElement;
  }

  /** {@code Stb{Girder,Beam}} is two names. */
  private static void expand(String pattern, List<String> names) {
    int open = pattern.indexOf('{');
    if (open < 0) {
      names.add(pattern);
      return;
    }
    int close = pattern.indexOf('}');
    for (String choice : pattern.substring(open + 1, close).split(",", -1)) {
      expand(pattern.substring(0, open) + choice + pattern.substring(close + 1), names);
    }
  }
}
