package org.honegumi.stb.residue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.honegumi.core.xml.XmlElement;

/** Finds the patches that turn one tree into another. */
final class Differ {
  private final List<Patch> patches = new ArrayList<>();
  private final List<String> path = new ArrayList<>();

  /** Thousands of members differ alike, and one list of changes serves them all. */
  private final Map<List<Change>, List<Change>> known = new HashMap<>();

  private Differ() {}

  static List<Patch> between(XmlElement base, XmlElement wanted) {
    Differ differ = new Differ();
    differ.compare(base, wanted);
    return differ.patches;
  }

  private void compare(XmlElement base, XmlElement wanted) {
    List<Change> changes = new ArrayList<>();
    if (!base.hasValuesOf(wanted)) {
      compareValues(base, wanted, changes);
    }
    if (base.hasChildren() || wanted.hasChildren()) {
      compareChildren(Keys.ofChildren(base), Keys.ofChildren(wanted), changes);
    }
    if (!changes.isEmpty()) {
      patches.add(
          new Patch(List.copyOf(path), known.computeIfAbsent(List.copyOf(changes), own -> own)));
    }
  }

  private static void compareValues(XmlElement base, XmlElement wanted, List<Change> changes) {
    List<String> had = base.attributeNames();
    List<String> has = wanted.attributeNames();
    for (String name : had) {
      if (!Objects.equals(base.get(name), wanted.get(name))) {
        changes.add(new Change.Value(name, base.get(name), wanted.get(name)));
      }
    }
    for (String name : has) {
      if (!base.has(name)) {
        changes.add(new Change.Value(name, null, wanted.get(name)));
      }
    }
    if (!appendingKeepsOrder(had, has, wanted::has)) {
      changes.add(new Change.AttributeOrder(has));
    }
    if (!base.text().equals(wanted.text())) {
      changes.add(new Change.Value(Change.TEXT, base.text(), wanted.text()));
    }
  }

  private void compareChildren(
      Map<String, XmlElement> had, Map<String, XmlElement> has, List<Change> changes) {
    had.forEach(
        (key, child) -> {
          if (!has.containsKey(key)) {
            changes.add(new Change.Removal(key, Keys.digest(child)));
          }
        });
    has.forEach(
        (key, child) -> {
          XmlElement counterpart = had.get(key);
          if (counterpart == null) {
            changes.add(new Change.Addition(key, child.copy()));
          } else if (!counterpart.isSameAs(child)) {
            path.add(key);
            compare(counterpart, child);
            path.removeLast();
          }
        });
    if (!appendingKeepsOrder(had.keySet(), has.keySet(), has::containsKey)) {
      changes.add(new Change.ChildOrder(List.copyOf(has.keySet())));
    }
  }

  /** Whether the names that stay come first in the new order, and as they did in the old. */
  private static boolean appendingKeepsOrder(
      Collection<String> had, Collection<String> has, Predicate<String> stays) {
    Iterator<String> wanted = has.iterator();
    for (String name : had) {
      if (stays.test(name) && !name.equals(wanted.next())) {
        return false;
      }
    }
    return true;
  }
}
