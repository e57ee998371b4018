package org.honegumi.stb.rules;

import java.util.ArrayList;
import java.util.List;
import org.honegumi.stb.rules.Comparison.Relation;
import org.honegumi.stb.rules.Comparison.Term;

/** Reads {@code §SECTION [error] VERB WORD… [if TEST {and TEST}] [for WORD…]}. */
final class RuleParser {
  private final List<String> words;
  private final List<Path> paths = new ArrayList<>();

  private RuleParser(List<String> words) {
    this.words = words;
  }

  /** One rule; or one for each word after {@code for}, which takes the place of {@code $}. */
  static List<Rule> parse(List<String> words) {
    List<List<String>> halves = split(words, "for");
    List<Rule> rules = new ArrayList<>();
    for (String variant : halves.size() == 1 ? List.of("") : halves.get(1)) {
      List<String> own = halves.getFirst().stream().map(it -> it.replace("$", variant)).toList();
      rules.add(new RuleParser(own).rule());
    }
    return rules;
  }

  private Rule rule() {
    boolean error = words.get(1).equals("error");
    List<List<String>> halves = split(words.subList(error ? 2 : 1, words.size()), "if");
    List<String> asked = halves.getFirst();
    Demand demand = demand(asked.getFirst(), asked.subList(1, asked.size()));
    List<Condition> conditions =
        halves.size() == 1
            ? List.of()
            : split(halves.get(1), "and").stream().map(this::condition).toList();
    String section = words.getFirst().substring(1);
    return new Rule(section, error, demand, conditions, paths, String.join(" ", words));
  }

  private Demand demand(String verb, List<String> rest) {
    return switch (verb) {
      case "needs" -> PresenceDemands.needs(paths(rest));
      case "needs-any" -> PresenceDemands.needsAny(paths(rest));
      case "forbids" -> PresenceDemands.forbids(paths(rest));
      case "at-most-one" -> PresenceDemands.atMostOne(paths(rest));
      case "together" -> PresenceDemands.together(paths(rest));
      case "not-all-zero" -> PresenceDemands.notAllZero(paths(rest));
      case "must" -> (Demand) condition(rest);
      case "code" -> CodedDemands.named(rest.getFirst(), paths(rest.subList(1, rest.size())));
      default -> partDemand(verb, path(rest.getFirst()), rest.subList(1, rest.size()));
    };
  }

  private Demand partDemand(String verb, Path parts, List<String> rest) {
    return switch (verb) {
      case "unique" -> PartDemands.unique(parts, rest.stream().map(it -> key(parts, it)).toList());
      case "covers" -> PartDemands.covers(parts, rest);
      case "each" -> PartDemands.each(parts, rest);
      case "gapless" -> PartDemands.gapless(parts);
      case "among" -> PartDemands.subset(parts, path(rest.getFirst()), true);
      case "apart" -> PartDemands.subset(parts, path(rest.getFirst()), false);
      case "rising" -> PartDemands.rising(parts, key(parts, rest.get(0)), key(parts, rest.get(1)));
      default -> throw malformed();
    };
  }

  private Condition condition(List<String> test) {
    String first = test.getFirst();
    if (test.size() == 1) {
      return switch (first) {
        case "current" -> new Condition.CurrentVersion();
        case "version-2" -> new Condition.SecondVersion();
        default -> new Condition.Presence(path(first), true);
      };
    }
    String second = test.get(1);
    if (test.size() == 2 && first.equals("no")) {
      return new Condition.Presence(path(second), false);
    }
    if (second.equals("is") || second.equals("not")) {
      return new Condition.Choice(path(first), second.equals("is"), test.subList(2, test.size()));
    }
    for (int at = 1; at < test.size(); at++) {
      Relation relation = Relation.of(test.get(at));
      if (relation != null) {
        return new Comparison(
            sum(test.subList(0, at)), relation, sum(test.subList(at + 1, test.size())));
      }
    }
    throw malformed();
  }

  private List<Term> sum(List<String> terms) {
    return split(terms, "+").stream().map(this::term).toList();
  }

  private Term term(List<String> term) {
    if (term.size() != 1) {
      throw malformed();
    }
    String word = term.getFirst();
    if (word.startsWith("#")) {
      return new Comparison.Count(path(word.substring(1)));
    }
    return Character.isDigit(word.charAt(0)) || word.startsWith("-")
        ? new Comparison.Constant(Double.parseDouble(word))
        : new Comparison.Greatest(path(word));
  }

  private List<Path> paths(List<String> texts) {
    return texts.stream().map(this::path).toList();
  }

  private Path path(String text) {
    paths.add(new Path(text));
    return paths.getLast();
  }

  /** A path that starts at each of the parts. */
  private Path key(Path parts, String text) {
    path(parts + "/" + text);
    return new Path(text);
  }

  private IllegalStateException malformed() {
    return new IllegalStateException("Malformed rule: " + String.join(" ", words));
  }

  private static List<List<String>> split(List<String> words, String separator) {
    List<List<String>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    for (String word : words) {
      if (word.equals(separator)) {
        runs.add(new ArrayList<>());
      } else {
        runs.getLast().add(word);
      }
    }
    return runs;
  }
}
