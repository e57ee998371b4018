package org.honegumi.stb.residue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Numbers;

/**
 * Which thing each id of a file stands for. A residue names things by id, so once another program
 * has renumbered the file, it would give one member what was kept for another.
 *
 * <p>A thing is known by a hash of what renumbering leaves alone: a node's position, the positions
 * of a member's nodes, and for anything else its name and floor.
 */
final class Numbering {
  private static final List<String> NAMING = List.of("name", "joint_name", "floor");
  private static final int RADIX = Character.MAX_RADIX;

  /** By element name, the hash for each id. */
  private final Map<String, Map<Integer, Integer>> kinds;

  private Numbering(Map<String, Map<Integer, Integer>> kinds) {
    this.kinds = kinds;
  }

  static Numbering of(XmlElement root) {
    Map<Integer, Integer> nodes = new LinkedHashMap<>();
    for (XmlElement node : root.select("StbModel", "StbNodes", "StbNode")) {
      Integer id = Numbers.whole(value(node, "id"));
      if (id != null) {
        nodes.putIfAbsent(id, hashOfPosition(node));
      }
    }
    Map<String, Map<Integer, Integer>> kinds = new LinkedHashMap<>(Map.of("StbNode", nodes));
    root.walk(
        element -> {
          Integer id = element.has("id") ? Numbers.whole(value(element, "id")) : null;
          int hash = id == null || element.is("StbNode") ? 0 : hashOf(element, nodes);
          if (hash != 0) {
            kinds.computeIfAbsent(element.name(), _ -> new LinkedHashMap<>()).putIfAbsent(id, hash);
          }
        });
    return new Numbering(kinds);
  }

  /**
   * Reads what {@link #texts} gave.
   *
   * @throws IllegalArgumentException if a text is damaged
   */
  static Numbering parse(Map<String, String> texts) {
    Map<String, Map<Integer, Integer>> kinds = new LinkedHashMap<>();
    texts.forEach(
        (kind, text) -> {
          Map<Integer, Integer> things = new LinkedHashMap<>();
          for (String word : Numbers.words(text)) {
            int sign = word.indexOf('=');
            things.put(
                Integer.parseInt(word.substring(0, Math.max(0, sign))),
                Integer.parseUnsignedInt(word.substring(sign + 1), RADIX));
          }
          kinds.put(kind, things);
        });
    return new Numbering(kinds);
  }

  /** By element name, a list of {@code id=hash}. */
  Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    kinds.forEach(
        (kind, things) -> {
          StringJoiner text = new StringJoiner(" ");
          things.forEach((id, hash) -> text.add(id + "=" + Integer.toUnsignedString(hash, RADIX)));
          texts.put(kind, text.toString());
        });
    return texts;
  }

  /** The first kind of element whose ids stand for other things in a later state of the file. */
  Optional<String> kindRenumberedIn(Numbering later) {
    return kinds.keySet().stream()
        .filter(kind -> isRenumbered(kinds.get(kind), later.kinds.getOrDefault(kind, Map.of())))
        .findFirst();
  }

  /** A few things drawn again under fresh ids mislead nothing, and are only an edit. */
  private static boolean isRenumbered(Map<Integer, Integer> before, Map<Integer, Integer> after) {
    Set<Integer> displaced = new HashSet<>();
    before.forEach(
        (id, hash) -> {
          if (!hash.equals(after.get(id))) {
            displaced.add(hash);
          }
        });
    Map<Integer, Integer> newIds = new HashMap<>();
    after.forEach(
        (id, hash) -> {
          if (displaced.contains(hash) && !hash.equals(before.get(id))) {
            newIds.put(hash, id);
          }
        });
    int moved = 0;
    for (Map.Entry<Integer, Integer> thing : before.entrySet()) {
      Integer newId = newIds.get(thing.getValue());
      if (newId != null && !thing.getValue().equals(after.get(thing.getKey()))) {
        if (before.containsKey(newId) || after.containsKey(thing.getKey())) {
          return true;
        }
        moved++;
      }
    }
    return 2 * moved > before.size();
  }

  /** Zero for an element with neither nodes nor a name. A sum, so that reversed ends are alike. */
  private static int hashOf(XmlElement element, Map<Integer, Integer> nodes) {
    int place = 0;
    for (int i = 0; i < element.attributeCount(); i++) {
      if (element.attributeName(i).startsWith("id_node")) {
        place += nodes.getOrDefault(Numbers.whole(element.attributeValue(i)), 0);
      }
    }
    XmlElement outline = element.child("StbNodeIdOrder");
    if (outline != null) {
      for (String id : Numbers.words(outline.text())) {
        place += nodes.getOrDefault(Numbers.whole(id), 0);
      }
    }
    if (place != 0) {
      return place;
    }
    int name = 0;
    for (String attribute : NAMING) {
      name = mix(name + Numbers.trim(value(element, attribute)).hashCode());
    }
    return name;
  }

  /** To the millimetre, as programs round. */
  private static int hashOfPosition(XmlElement node) {
    int hash = 1;
    for (String axis : List.of("X", "Y", "Z")) {
      double coordinate = Objects.requireNonNullElse(Numbers.real(value(node, axis)), 0.0);
      hash = mix(hash + Long.hashCode(Math.round(coordinate)));
    }
    return hash;
  }

  /** The points of a grid, and their sums, must not hash alike. Zero stays zero. */
  private static int mix(int value) {
    long spread = value * 0x9E3779B97F4A7C15L;
    return Long.hashCode((spread ^ spread >>> 29) * 0xBF58476D1CE4E5B9L);
  }

  private static String value(XmlElement element, String attribute) {
    return Objects.requireNonNullElse(element.get(attribute), "");
  }
}
