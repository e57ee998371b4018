package org.honegumi.stb.versions;

import static org.honegumi.stb.versions.ChangeRule.left;
import static org.honegumi.stb.versions.ChangeRule.right;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.versions.ChangeRule.Pair;

/** The verbs of a table of changes that work on one element. changes-2.1.0.txt explains them. */
final class ElementChanges {
  private static final int FULL_TURN = 360;

  private ElementChanges() {}

  static void raise(XmlElement element, ChangeRule rule, Findings findings) {
    List<String> arguments = rule.arguments();
    switch (rule.verb()) {
      case "attributes" -> renameAttributes(element, rule.upward());
      case "values" -> translate(element, arguments, rule.upward());
      case "spent" -> arguments.forEach(element::remove);
      case "old-attributes", "weighty" -> {
        for (String argument : arguments) {
          if (saysSomething(element, argument) && rule.verb().equals("weighty")) {
            String value = String.valueOf(element.get(left(argument)));
            findings.warn("stb.not-in-model", element, left(argument), value);
          } else if (saysSomething(element, argument)) {
            findings.leftOut(element, List.of(left(argument)));
          }
          element.remove(left(argument));
        }
      }
      case "new-required" -> fill(element, arguments);
      case "new-positive" -> arguments.forEach(name -> dropUnlessPositive(element, name, findings));
      case "new-angles" -> arguments.forEach(name -> turnIntoRange(element, name));
      case "zeroes" -> zero(element, arguments);
      case "wrapper" -> wrap(element, arguments);
      case "new-order" -> Trees.sort(element, Trees.schemaOrder(element));
      default -> {
        // The other verbs are for the way down, or for whole elements.
      }
    }
  }

  static void lower(XmlElement element, ChangeRule rule) {
    List<String> arguments = rule.arguments();
    switch (rule.verb()) {
      case "attributes" -> renameAttributes(element, rule.downward());
      case "values" -> translate(element, arguments, rule.downward());
      case "new-attributes" -> arguments.forEach(element::remove);
      case "stand-in" -> standIn(element, arguments);
      case "old-required" -> fill(element, arguments);
      case "wrapper" -> unwrap(element, arguments);
      case "old-order" -> Trees.sort(element, arguments);
      default -> {
        // The other verbs are for the way up, or for whole elements.
      }
    }
  }

  /**
   * Whether an attribute, given as {@code name} or {@code name=neutral}, is more than a default.
   */
  private static boolean saysSomething(XmlElement element, String argument) {
    String word = Trees.word(element, left(argument));
    return !word.isEmpty()
        && !word.equals(right(argument))
        && !Objects.equals(Numbers.real(word), 0.0);
  }

  /** By way of other names, so that two attributes can exchange theirs. */
  private static void renameAttributes(XmlElement element, List<Pair> pairs) {
    List<Pair> present = pairs.stream().filter(pair -> element.has(pair.from())).toList();
    present.forEach(pair -> element.renameAttribute(pair.from(), "#" + pair.from()));
    for (Pair pair : present) {
      element.renameAttribute("#" + pair.from(), pair.to());
      element.remove("#" + pair.from());
    }
  }

  private static void translate(XmlElement element, List<String> arguments, List<Pair> pairs) {
    for (String attribute : arguments.subList(0, arguments.size() - pairs.size())) {
      String written = Trees.word(element, attribute);
      // A code may be written 01 or +1.
      String word = Objects.toString(Numbers.whole(written), written);
      pairs.stream()
          .filter(pair -> pair.from().equalsIgnoreCase(word))
          .findFirst()
          .ifPresent(pair -> element.set(attribute, pair.to()));
    }
  }

  private static void dropUnlessPositive(XmlElement element, String name, Findings findings) {
    Double value = Numbers.real(Trees.word(element, name));
    if (value != null && value <= 0) {
      String written = String.valueOf(element.remove(name));
      if (value < 0) {
        findings.warn("stb.not-in-model", element, name, written);
      }
    }
  }

  private static void turnIntoRange(XmlElement element, String name) {
    double degrees = Trees.number(element, name);
    if (degrees < 0 || degrees >= FULL_TURN) {
      BigDecimal turn = BigDecimal.valueOf(FULL_TURN);
      double within =
          BigDecimal.valueOf(degrees).remainder(turn).add(turn).remainder(turn).doubleValue();
      element.set(name, Numbers.format(within % FULL_TURN));
    }
  }

  private static void zero(XmlElement element, List<String> arguments) {
    String condition = arguments.getFirst();
    if (Trees.word(element, left(condition)).equals(right(condition))) {
      element.remove(left(condition));
      arguments.stream().skip(1).forEach(name -> element.set(name, "0"));
    }
  }

  private static void standIn(XmlElement element, List<String> arguments) {
    element.attributeNames().stream()
        .filter(name -> !arguments.contains(name))
        .forEach(element::remove);
    element.rename(arguments.getFirst());
  }

  private static void fill(XmlElement element, List<String> defaults) {
    for (String pair : defaults) {
      if (!element.has(left(pair))) {
        String value =
            right(pair).startsWith("@") ? element.get(right(pair).substring(1)) : right(pair);
        element.set(left(pair), Objects.requireNonNullElse(value, ""));
      }
    }
  }

  private static void wrap(XmlElement element, List<String> arguments) {
    if (element.children().isEmpty() || element.child(arguments.getFirst()) != null) {
      return;
    }
    XmlElement wrapper = element.derive(arguments.getFirst());
    arguments.stream().skip(1).forEach(name -> wrapper.set(name, element.remove(name)));
    wrapper.children().addAll(element.children());
    element.children().clear();
    element.add(wrapper);
  }

  private static void unwrap(XmlElement element, List<String> arguments) {
    for (XmlElement wrapper : element.children(arguments.getFirst())) {
      Trees.copy(wrapper, element, arguments.subList(1, arguments.size()));
      Trees.replace(element, wrapper, wrapper.children());
    }
  }
}
