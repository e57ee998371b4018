package org.honegumi.stb.versions;

import static org.honegumi.stb.versions.ChangeRule.expand;
import static org.honegumi.stb.versions.ChangeRule.left;
import static org.honegumi.stb.versions.ChangeRule.right;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.honegumi.core.xml.XmlElement;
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
          table.addRule(expand(row.get(1)), ChangeRule.of(verb, List.of()));
          table.addRule(rest, ChangeRule.of(verb, List.of()));
        }
        default -> table.addRule(expand(row.get(1)), ChangeRule.of(verb, rest));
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
  public void raise(XmlElement root, Findings findings) {
    Dependents dependents = new Dependents();
    raise(root, findings, dependents);
    dependents.sweep(root);
  }

  /** Gives true if the element cannot stand in the newer dialect. */
  private boolean raise(XmlElement element, Findings findings, Dependents outer) {
    if (isOld(element)) {
      findings.leftOut(element);
      return true;
    }
    boolean wasEmptied =
        convertChildren(element, outer, (child, own) -> raise(child, findings, own));
    element.rename(newNames.getOrDefault(element.name(), element.name()));
    boolean cannotStand = wasEmptied && has(element, "not-empty");
    for (ChangeRule rule : rulesOf(element)) {
      ElementChanges.raise(element, rule, findings);
      cannotStand |= lacksDemanded(element, rule, findings);
    }
    return cannotStand;
  }

  @Override
  public void lower(XmlElement root) {
    Dependents dependents = new Dependents();
    lower(root, "", dependents);
    dependents.sweep(root);
  }

  /** Gives true if what is left of the element cannot stand: an emptied container, for one. */
  private boolean lower(XmlElement element, String parent, Dependents outer) {
    if (isNew(element)) {
      return true;
    }
    boolean wasEmptied =
        convertChildren(element, outer, (child, own) -> lower(child, element.name(), own));
    rulesOf(element).reversed().forEach(rule -> ElementChanges.lower(element, rule));
    String name = element.name();
    element.rename(oldNames.getOrDefault(parent + "/" + name, oldNames.getOrDefault(name, name)));
    return isIncomplete(element)
        || wasEmptied && element.attributeNames().isEmpty() && !element.is("StbModel");
  }

  /** Removes each child for which a conversion gives true, and gives true if that leaves none. */
  private static boolean convertChildren(
      XmlElement parent, Dependents outer, BiPredicate<XmlElement, Dependents> conversion) {
    if (parent.children().isEmpty()) {
      return false;
    }
    // Each analysis model numbers its own elements.
    Dependents dependents = parent.is("StbAnaModel") ? new Dependents() : outer;
    boolean removedAny =
        parent
            .children()
            .removeIf(
                child -> {
                  boolean isLeftOut = conversion.test(child, dependents);
                  if (isLeftOut) {
                    dependents.leftOut(child);
                  }
                  return isLeftOut;
                });
    if (dependents != outer) {
      dependents.sweep(parent);
    }
    return removedAny && parent.children().stream().noneMatch(XmlElement::isElement);
  }

  private static boolean lacksDemanded(XmlElement element, ChangeRule rule, Findings findings) {
    if (!rule.verb().equals("new-demands") || rule.arguments().stream().allMatch(element::has)) {
      return false;
    }
    findings.warn("stb.incomplete", element, String.join(", ", rule.arguments()));
    return true;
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
}
