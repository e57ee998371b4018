package org.honegumi.stb.rules;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.core.Messages;
import org.honegumi.stb.binding.Numbers;

/** Puts the parts of a rule into the user's language. */
final class Wording {
  static final Messages MESSAGES = Messages.of(Wording.class);

  private static final int SHOWN_VALUES = 12;

  /** A message's argument that is worded only if shown, as folded repeats are not. */
  record Deferred(Supplier<String> text) {
    @Override
    public String toString() {
      return text.get();
    }
  }

  private Wording() {}

  /** A clause to stand before a breach's text; empty for a rule that always holds. */
  static String condition(List<Condition> conditions, EObject object, Model model) {
    return conditions.stream()
        .map(condition -> condition.text(object, model))
        .reduce((first, second) -> MESSAGES.text("and", first, second))
        .map(all -> MESSAGES.text("when", all))
        .orElse("");
  }

  static String source(String section) {
    return section.startsWith("C")
        ? MESSAGES.text("source.calculation", section.substring(1))
        : MESSAGES.text("source.main", section);
  }

  static String alternatives(Collection<?> values) {
    return values.stream()
        .map(Wording::value)
        .reduce((first, second) -> MESSAGES.text("or", first, second))
        .orElse("");
  }

  static String list(Collection<?> values) {
    return values.stream().limit(SHOWN_VALUES).map(Wording::value).collect(Collectors.joining(", "))
        + (values.size() > SHOWN_VALUES ? ", …" : "");
  }

  /** As a file spells it. */
  static String value(Object value) {
    return switch (value) {
      case Enumerator choice -> choice.getLiteral();
      case Double number when Double.isFinite(number) -> Numbers.format(number);
      default -> value.toString().strip();
    };
  }
}
