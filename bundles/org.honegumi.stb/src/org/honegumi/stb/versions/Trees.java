package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Layout;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.binding.Unbinder;
import org.honegumi.stb.model.StbPackage;
import org.jspecify.annotations.Nullable;

/** The small moves on ST-Bridge trees that every conversion needs. */
final class Trees {
  private Trees() {}

  /** The members of one kind, such as {@code StbGirder}. */
  static List<XmlElement> members(XmlElement root, String kind) {
    return root.select("StbModel", "StbMembers", kind + "s", kind);
  }

  static List<XmlElement> sections(XmlElement root, String kind) {
    return root.select("StbModel", "StbSections", kind);
  }

  /** The steel shapes by their names, in capitals. */
  static Map<String, XmlElement> steelShapes(XmlElement root) {
    Map<String, XmlElement> shapes = new HashMap<>();
    for (XmlElement steel : sections(root, "StbSecSteel")) {
      steel.elements().forEach(shape -> shapes.putIfAbsent(word(shape, "name"), shape));
    }
    return shapes;
  }

  /** A choice in capitals and without blanks; empty if it is absent. */
  static String word(XmlElement element, String attribute) {
    return Numbers.trim(Objects.requireNonNullElse(element.get(attribute), ""))
        .toUpperCase(Locale.ROOT);
  }

  /** For a number that goes on into the model, where a bad one is reported: 0 if there is none. */
  static double number(XmlElement element, String attribute) {
    return Objects.requireNonNullElse(Numbers.real(word(element, attribute)), 0.0);
  }

  /** Likewise for an id or a count. */
  static int whole(XmlElement element, String attribute) {
    return Objects.requireNonNullElse(Numbers.whole(word(element, attribute)), 0);
  }

  static boolean isTrue(XmlElement element, String attribute) {
    return List.of("TRUE", "1").contains(word(element, attribute));
  }

  /** The ids that elements list as their text. */
  static List<Integer> ids(List<XmlElement> lists) {
    return lists.stream()
        .flatMap(list -> Numbers.words(list.text()).stream())
        .map(Numbers::whole)
        .filter(Objects::nonNull)
        .toList();
  }

  static Map<Integer, XmlElement> byId(List<XmlElement> elements) {
    Map<Integer, XmlElement> byId = new HashMap<>();
    elements.forEach(element -> byId.putIfAbsent(whole(element, "id"), element));
    return byId;
  }

  static int highestId(Collection<XmlElement> elements) {
    return elements.stream().mapToInt(element -> whole(element, "id")).max().orElse(0);
  }

  /** A length that was calculated, to a nanometre, so that it reads as it was typed. */
  static String millimetres(double length) {
    return Numbers.format(Math.rint(length * 1e6) / 1e6);
  }

  /** Copies the attributes that are present. A name may be {@code from=to}. */
  static XmlElement copy(XmlElement from, XmlElement to, List<String> names) {
    for (String name : names) {
      String[] pair = name.split("=");
      if (from.has(pair[0])) {
        to.set(pair[pair.length - 1], from.get(pair[0]));
      }
    }
    return to;
  }

  /** Turns each {@code from=to} round. */
  static List<String> reversed(List<String> names) {
    return names.stream()
        .map(
            name ->
                name.contains("=") ? ChangeRule.right(name) + "=" + ChangeRule.left(name) : name)
        .toList();
  }

  /** The element at a path, made at its place in the schema's order where it is missing. */
  static XmlElement ensure(XmlElement root, String... path) {
    XmlElement at = root;
    for (String name : path) {
      XmlElement child = at.child(name);
      at = child == null ? insert(at, new XmlElement(name)) : child;
    }
    return at;
  }

  /** Adds a child behind those of its name, in the order of 2.1, and gives it back. */
  static XmlElement insert(XmlElement parent, XmlElement child) {
    List<XmlElement> siblings = parent.children();
    siblings.add(Unbinder.placeFor(child.name(), siblings, schemaOrder(parent)), child);
    return child;
  }

  /** Puts others, or nothing, in a child's place. */
  static void replace(XmlElement parent, XmlElement child, List<XmlElement> others) {
    int at = parent.children().indexOf(child);
    parent.children().remove(at);
    parent.children().addAll(at, others);
  }

  /** Removes an element from the container at a path, and each container that this empties. */
  static void removeAndPrune(XmlElement root, XmlElement element, String... path) {
    if (path.length == 0) {
      root.children().remove(element);
      return;
    }
    String[] rest = List.of(path).subList(1, path.length).toArray(String[]::new);
    for (XmlElement container : root.children(path[0])) {
      boolean wasEmpty = container.children().isEmpty();
      removeAndPrune(container, element, rest);
      if (!wasEmpty && container.children().isEmpty()) {
        root.children().remove(container);
      }
    }
  }

  /** The children that 2.1 allows an element, in order. */
  static List<String> schemaOrder(XmlElement parent) {
    String name = parent.is("ST_BRIDGE") ? "StBridge" : parent.name().replace("_", "");
    return Layout.of((EClass) StbPackage.eINSTANCE.getEClassifier(name)).childNames();
  }

  /** Sorts children by name. One whose name the order lacks stays behind its predecessor. */
  static void sort(XmlElement parent, List<String> order) {
    Map<XmlElement, Integer> ranks = new IdentityHashMap<>();
    int previous = -1;
    for (XmlElement child : parent.children()) {
      int rank = order.indexOf(child.name());
      previous = rank < 0 ? previous : rank;
      ranks.put(child, previous);
    }
    parent.children().sort(Comparator.comparing(ranks::get));
  }

  /** Parts by their {@code pos}; null unless each has a position of its own among those allowed. */
  static @Nullable Map<String, XmlElement> byPosition(
      List<XmlElement> parts, List<String> allowed) {
    Map<String, XmlElement> byPosition = new HashMap<>();
    for (XmlElement part : parts) {
      String position = word(part, "pos");
      if (!allowed.contains(position)
          || !part.is(parts.getFirst().name())
          || byPosition.put(position, part) != null) {
        return null;
      }
    }
    return byPosition;
  }

  /** A copy of a list, sorted by {@code order}. */
  static List<XmlElement> byOrder(List<XmlElement> parts) {
    List<XmlElement> sorted = new ArrayList<>(parts);
    sorted.sort(Comparator.comparingInt(part -> whole(part, "order")));
    return sorted;
  }
}
