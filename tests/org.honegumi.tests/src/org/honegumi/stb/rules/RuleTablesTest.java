package org.honegumi.stb.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.honegumi.stb.StbNames;
import org.junit.jupiter.api.Test;

/** Every row of the tables against the metamodel. What the rules mean is for the other tests. */
class RuleTablesTest {
  private static final int TRIES = 10_000;

  @Test
  void everyElementExists() {
    assertThat(RandomModel.ROUTES.keySet().stream().map(StbNames::typeName))
        .containsAll(RuleBook.elementNames());
  }

  @Test
  void everyRuleCanBeKeptAndBrokenAndEachOfItsNamesExists() {
    List<String> unproven = new ArrayList<>();
    int count = 0;
    for (EClass type : RandomModel.ROUTES.keySet()) {
      for (Rule rule : RuleBook.of(type)) {
        count++;
        Set<String> unseen = unseen(type, rule);
        if (!unseen.isEmpty()) {
          unproven.add(StbNames.typeName(type) + " " + rule.text() + ": " + unseen);
        }
      }
    }
    assertThat(unproven).isEmpty();
    assertThat(count).isGreaterThanOrEqualTo(RuleBook.elementNames().size());
  }

  /** Tries models until each path has led to a value, each value was met, and both verdicts. */
  private static Set<String> unseen(EClass type, Rule rule) {
    Set<String> unseen = new HashSet<>(literals(rule));
    rule.paths().forEach(path -> unseen.add(path.toString()));
    // A coded rule reads more than its paths, and has cases of its own.
    if (!rule.text().contains(" code ") || rule.text().contains("-grade ")) {
      unseen.addAll(List.of("kept", "broken"));
    }
    Random random = new Random(1);
    for (int i = 0; i < TRIES && !unseen.isEmpty(); i++) {
      RandomModel sample = new RandomModel(type, rule, random);
      Model model = sample.model();
      for (Path path : rule.paths()) {
        for (Object value : path.given(sample.object(), model)) {
          unseen.remove(path.toString());
          unseen.remove(Wording.value(value));
        }
      }
      if (rule.appliesTo(sample.object(), model)) {
        unseen.remove(rule.breach(sample.object(), model) == null ? "kept" : "broken");
      }
    }
    return unseen;
  }

  /** The values that follow {@code is} or {@code not}, or the path of {@code each} or covers. */
  private static List<String> literals(Rule rule) {
    return Stream.of(rule.text().split(" (if|and) "))
        .filter(clause -> clause.matches(".* (is|not|each|covers) .*"))
        .map(clause -> clause.replaceFirst(".* (is|not|each \\S+|covers \\S+) ", ""))
        .flatMap(values -> Stream.of(values.split(" ")))
        .toList();
  }
}
