package org.honegumi.stb.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an element says. It is not changed once it has been described; a turn works on a copy.
 *
 * @param values by XML name, without those that equal their default
 * @param parts the child elements, whose order means nothing
 */
record Facts(
    String element, Map<String, Value> values, List<Facts> parts, Map<String, Value> defaults) {
  /** The name of the value that marks what is seen from the other end and has no mirror rule. */
  static final String REVERSED = "(reversed)";

  /** The attributes that tell an element from its siblings. */
  static final List<String> MARKS =
      List.of(
          "order",
          "id_order",
          "pos",
          "step",
          "key",
          "member_type",
          "id_node",
          "id_story",
          "id_loadcase");

  static Facts of(String element) {
    return of(element, Map.of());
  }

  static Facts of(String element, Map<String, Value> defaults) {
    return new Facts(element, new LinkedHashMap<>(), new ArrayList<>(), defaults);
  }

  /** The value, or else its default, or else null. */
  @Nullable Value get(String name) {
    Value value = values.get(name);
    return value == null ? defaults.get(name) : value;
  }

  /** Zero if there is none. */
  double number(String name) {
    return get(name) instanceof Value.Quantity quantity ? quantity.value() : 0;
  }

  /** Empty if there is none. */
  String word(String name) {
    return get(name) instanceof Value.Text text ? text.key() : "";
  }

  List<Point> points(String name) {
    return get(name) instanceof Value.Positions positions ? positions.points() : List.of();
  }

  /** The three values whose names are {@code prefix} and X, Y and Z. */
  Point vector(String prefix) {
    return new Point(number(prefix + "X"), number(prefix + "Y"), number(prefix + "Z"));
  }

  boolean isEmpty() {
    return values.isEmpty() && parts.isEmpty();
  }

  /** This and all below it. */
  Stream<Facts> all() {
    return Stream.concat(Stream.of(this), parts.stream().flatMap(Facts::all));
  }

  Facts copy() {
    return renamed(UnaryOperator.identity());
  }

  /** A deep copy with other names for the values. */
  Facts renamed(UnaryOperator<String> newName) {
    Facts copy = of(element, defaults);
    values.forEach((name, value) -> copy.values.put(newName.apply(name), value));
    parts.forEach(part -> copy.parts.add(part.renamed(newName)));
    return copy;
  }

  void markReversed() {
    values.put(REVERSED, Value.Text.of("true"));
  }

  void negate(String name) {
    if (values.get(name) instanceof Value.Quantity(double value, double tolerance)) {
      values.put(name, new Value.Quantity(0.0 - value, tolerance));
    }
  }

  /** Turns either of two words into the other. */
  void exchange(String name, String one, String other) {
    String word = word(name);
    if (word.equals(one) || word.equals(other)) {
      values.put(name, Value.Text.of(word.equals(one) ? other : one));
    }
  }

  String shown() {
    return Stream.concat(
            values.entrySet().stream().map(e -> e.getKey() + "=" + e.getValue().shown()),
            parts.stream().map(part -> part.element + " [" + part.shown() + "]"))
        .collect(Collectors.joining(", "));
  }

  /**
   * Equal for exactly equal facts of either model, once the things that they link to are paired.
   */
  int fingerprint() {
    int hash = element.hashCode();
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      hash += mixed(31 * entry.getKey().hashCode() + fingerprint(entry.getValue()));
    }
    for (Facts part : parts) {
      hash += mixed(part.fingerprint());
    }
    return hash;
  }

  private static int fingerprint(Value value) {
    return switch (value) {
      case Value.Text text -> text.key().hashCode();
      case Value.Quantity quantity -> Double.hashCode(quantity.value());
      case Value.Positions positions -> positions.points().hashCode();
      case Value.Link link -> link.item().token();
      case Value.Content content -> content.facts().fingerprint();
      case Value.NodeSet _, Value.Floor _ -> 0;
    };
  }

  /** Keeps two values that change places from leaving the sum as it was. */
  private static int mixed(int hash) {
    int product = (hash ^ hash >>> 16) * 0x9E3779B1;
    return product ^ product >>> 15;
  }
}
