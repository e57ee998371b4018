package org.honegumi.stb.residue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.honegumi.core.xml.XmlElement;

/** Finds the patches that turn one tree into another. */
final class Differ {
  private final List<Patch> patches = new ArrayList<>();
  private final List<String> path = new ArrayList<>();

  private Differ() {}

  static List<Patch> between(XmlElement base, XmlElement wanted) {
    Differ differ = new Differ();
    differ.compare(base, wanted);
    return differ.patches;
  }

  private void compare(XmlElement base, XmlElement wanted) {
    List<Change> changes = new ArrayList<>();
    compareValues(base, wanted, changes);
    if (!base.children().isEmpty() || !wanted.children().isEmpty()) {
      compareChildren(Keys.ofChildren(base), Keys.ofChildren(wanted), changes);
    }
    if (!changes.isEmpty()) {
      patches.add(new Patch(List.copyOf(path), changes));
    }
  }

  private static void compareValues(XmlElement base, XmlElement wanted, List<Change> changes) {
    List<String> had = base.attributeNames();
    List<String> has = wanted.attributeNames();
    boolean sameNames = had.equals(has);
    for (String name : sameNames ? has : union(had, has)) {
      if (!Objects.equals(base.get(name), wanted.get(name))) {
        changes.add(new Change.Value(name, base.get(name), wanted.get(name)));
      }
    }
    if (!sameNames && !appendingKeepsOrder(had, has)) {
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
          } else {
            path.add(key);
            compare(counterpart, child);
            path.removeLast();
          }
        });
    if (!appendingKeepsOrder(had.keySet(), has.keySet())) {
      changes.add(new Change.ChildOrder(List.copyOf(has.keySet())));
    }
  }

  private static boolean appendingKeepsOrder(Collection<String> had, Collection<String> has) {
    List<String> appended = union(had, has).stream().filter(has::contains).toList();
    return appended.equals(List.copyOf(has));
  }

  private static Set<String> union(Collection<String> first, Collection<String> second) {
    Set<String> union = new LinkedHashSet<>(first);
    union.addAll(second);
    return union;
  }
}
