package org.honegumi.stb.versions;

import static org.honegumi.stb.versions.ChangeRule.expand;
import static org.honegumi.stb.versions.ChangeRule.left;
import static org.honegumi.stb.versions.ChangeRule.right;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.binding.Tables;

/** The differences between two dialects that are data: renames, additions and removals. */
final class ChangeTable implements Conversion {
  private final Map<String, String> newNames = new HashMap<>();

  /** By {@code parent/name} where several old names became one, else by name. */
  private final Map<String, String> oldNames = new HashMap<>();

  private final Map<String, List<ChangeRule>> rules = new HashMap<>();

  private ChangeTable() {}

  static ChangeTable load(String resource) {
    ChangeTable table = new ChangeTable();
    for (List<String> row : Tables.rows(ChangeTable.class, resource)) {
      String verb = row.getFirst();
      List<String> rest =
          row.subList(2, row.size()).stream().flatMap(word -> expand(word).stream()).toList();
      switch (verb) {
        case "element", "misspelt" -> table.addRenames(row);
        case "old-elements", "new-elements", "old-holders", "new-holders", "not-empty" -> {
          table.addRule(expand(row.get(1)), new ChangeRule(verb, List.of()));
          table.addRule(rest, new ChangeRule(verb, List.of()));
        }
        default -> table.addRule(expand(row.get(1)), new ChangeRule(verb, rest));
      }
    }
    return table;
  }

  private void addRule(List<String> elements, ChangeRule rule) {
    elements.forEach(name -> rules.computeIfAbsent(name, _ -> new ArrayList<>()).add(rule));
  }

  private void addRenames(List<String> row) {
    List<String> older = expand(row.get(1));
    List<String> newer = expand(row.get(2));
    for (int i = 0; i < older.size(); i++) {
      String newName = newer.get(i % newer.size());
      newNames.put(older.get(i), newName);
      if (row.getFirst().equals("element")) {
        List<String> parents = row.size() > 3 ? expand(row.get(3) + "/") : List.of("");
        oldNames.put(parents.get(i % parents.size()) + newName, older.get(i));
      }
    }
  }

  @Override
  public void raise(XmlElement element, Findings findings) {
    removeChildren(
        element,
        child -> {
          if (!isOld(child)) {
            return false;
          }
          findings.leftOut(child);
          return true;
        });
    element.children().forEach(child -> raise(child, findings));
    element.rename(newNames.getOrDefault(element.name(), element.name()));
    rulesOf(element).forEach(rule -> raise(element, rule, findings));
  }

  @Override
  public void lower(XmlElement root) {
    lower(root, "");
  }

  /** Gives true if what is left of the element cannot stand: an emptied container, for one. */
  private boolean lower(XmlElement element, String parent) {
    boolean hadChildren = !element.children().isEmpty();
    removeChildren(element, child -> isNew(child) || lower(child, element.name()));
    rulesOf(element).reversed().forEach(rule -> lower(element, rule));
    String name = element.name();
    element.rename(oldNames.getOrDefault(parent + "/" + name, oldNames.getOrDefault(name, name)));
    return isIncomplete(element)
        || hadChildren
            && element.children().isEmpty()
            && element.attributeNames().isEmpty()
            && !element.is("StbModel");
  }

  private boolean isIncomplete(XmlElement element) {
    for (ChangeRule rule : rulesOf(element)) {
      if (rule.verb().equals("old-needs")) {
        return rule.arguments().stream()
            .noneMatch(
                pair -> element.children(left(pair)).size() >= Integer.parseInt(right(pair)));
      }
    }
    return false;
  }

  private static void removeChildren(XmlElement parent, Predicate<XmlElement> unwanted) {
    if (!parent.children().isEmpty()) {
      parent.children().removeIf(unwanted);
    }
  }

  private List<ChangeRule> rulesOf(XmlElement element) {
    return rules.getOrDefault(element.name(), List.of());
  }

  private boolean has(XmlElement element, String verb) {
    for (ChangeRule rule : rulesOf(element)) {
      if (rule.verb().equals(verb)) {
        return true;
      }
    }
    return false;
  }

  private boolean isOld(XmlElement element) {
    return has(element, "old-elements")
        || has(element, "not-empty") && element.children().isEmpty()
        || element.children().stream().anyMatch(child -> has(child, "old-holders"));
  }

  private boolean isNew(XmlElement element) {
    for (ChangeRule rule : rulesOf(element)) {
      if (rule.verb().equals("new-where")
          && rule.arguments().stream()
              .anyMatch(pair -> Trees.word(element, left(pair)).equals(right(pair)))) {
        return true;
      }
    }
    return has(element, "new-elements")
        || has(element, "not-empty") && element.children().isEmpty()
        || element.children().stream().anyMatch(child -> has(child, "new-holders"));
  }

  private static void raise(XmlElement element, ChangeRule rule, Findings findings) {
    List<String> arguments = rule.arguments();
    switch (rule.verb()) {
      case "attributes" -> renameAttributes(element, arguments);
      case "values" -> translate(element, arguments, arguments);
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
      case "wrapper" -> wrap(element, arguments);
      case "new-order" -> Trees.sort(element, Trees.schemaOrder(element));
      default -> {
        // The other verbs are for the way down, or for whole elements.
      }
    }
  }

  private static void lower(XmlElement element, ChangeRule rule) {
    List<String> arguments = rule.arguments();
    switch (rule.verb()) {
      case "attributes" -> renameAttributes(element, Trees.reversed(arguments));
      case "values" -> translate(element, arguments, Trees.reversed(arguments));
      case "new-attributes" -> arguments.forEach(element::remove);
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

  /** In two rounds, so that two attributes can exchange their names. */
  private static void renameAttributes(XmlElement element, List<String> pairs) {
    pairs.forEach(pair -> element.renameAttribute(left(pair), "#" + left(pair)));
    for (String pair : pairs) {
      element.renameAttribute("#" + left(pair), right(pair));
      element.remove("#" + left(pair));
    }
  }

  private static void translate(XmlElement element, List<String> arguments, List<String> pairs) {
    for (String attribute : arguments) {
      String word = Trees.word(element, attribute);
      pairs.stream()
          .filter(pair -> pair.contains("=") && left(pair).equalsIgnoreCase(word))
          .findFirst()
          .ifPresent(pair -> element.set(attribute, right(pair)));
    }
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
