package org.honegumi.stb.rules;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * Two sums and their relation, such as {@code N_left + N_right <= N}. Where a side has no value at
 * all, it neither holds as a condition nor is breached as a demand.
 */
record Comparison(List<Term> left, Relation relation, List<Term> right)
    implements Condition, Demand {
  /** How the sides must stand. */
  enum Relation {
    LESS("<", "<"),
    AT_MOST("<=", "≤"),
    EQUAL("=", "="),
    UNEQUAL("!=", "≠"),
    AT_LEAST(">=", "≥"),
    MORE(">", ">");

    private final String word;
    private final String sign;

    Relation(String word, String sign) {
      this.word = word;
      this.sign = sign;
    }

    static @Nullable Relation of(String word) {
      for (Relation relation : values()) {
        if (relation.word.equals(word)) {
          return relation;
        }
      }
      return null;
    }

    boolean holds(double left, double right) {
      return switch (this) {
        case LESS -> left < right;
        case AT_MOST -> left <= right;
        case EQUAL -> left == right;
        case UNEQUAL -> left != right;
        case AT_LEAST -> left >= right;
        case MORE -> left > right;
      };
    }
  }

  /** A part of a sum. */
  sealed interface Term {}

  /** A number in the table. */
  record Constant(double value) implements Term {}

  /** The value at a path; of several, the greatest. */
  record Greatest(Path path) implements Term {}

  /** {@code #path}: how many there are. */
  record Count(Path path) implements Term {}

  @Override
  public boolean holds(EObject object, Model model) {
    Double first = sum(left, object, model);
    Double second = first == null ? null : sum(right, object, model);
    return second != null && relation.holds(first, second);
  }

  @Override
  public @Nullable Breach breach(EObject object, Model model) {
    Double first = sum(left, object, model);
    Double second = first == null ? null : sum(right, object, model);
    if (second == null || relation.holds(first, second)) {
      return null;
    }
    return Breach.Kind.VALUE.at(
        left.getFirst() instanceof Greatest(Path path) ? path.featureOf(object) : null,
        "must.hold",
        text(object, model),
        first,
        second);
  }

  @Override
  public String text(EObject object, Model model) {
    return text(left, object, model) + " " + relation.sign + " " + text(right, object, model);
  }

  private static String text(List<Term> terms, EObject object, Model model) {
    return terms.stream()
        .map(
            term ->
                switch (term) {
                  case Constant(double value) -> Wording.value(value);
                  case Greatest(Path path) -> path.nameIn(object, model);
                  case Count(Path path) ->
                      Wording.MESSAGES.text("count", path.nameIn(object, model));
                })
        .collect(Collectors.joining(" + "));
  }

  private static @Nullable Double sum(List<Term> terms, EObject object, Model model) {
    Double sum = null;
    for (Term term : terms) {
      Double value =
          switch (term) {
            case Constant(double constant) -> Double.valueOf(constant);
            case Greatest(Path path) -> greatest(path.values(object, model));
            case Count(Path path) -> Double.valueOf(path.given(object, model).size());
          };
      if (value != null) {
        sum = sum == null ? value : sum + value;
      }
    }
    return sum;
  }

  private static @Nullable Double greatest(List<Object> values) {
    Double greatest = null;
    for (Object value : values) {
      if (value instanceof Number number && (greatest == null || number.doubleValue() > greatest)) {
        greatest = number.doubleValue();
      }
    }
    return greatest;
  }
}
