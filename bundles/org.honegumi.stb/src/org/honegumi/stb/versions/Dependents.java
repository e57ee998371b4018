package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.binding.Tables;

/**
 * Takes the ids of what a conversion left out from all that stays, so that none dangles. The table
 * {@code dependents.txt} says where they stand.
 */
final class Dependents {
  /**
   * A place where an id stands.
   *
   * @param target the name of the element that the id belongs to, in capitals, or {@code *}
   * @param sign {@code @} or {@code -} before an attribute; empty for a list
   * @param condition {@code name=VALUE}, or empty
   */
  private record Mention(String target, String sign, String attribute, String condition) {}

  private static final Pattern SYNTAX = Pattern.compile("(\\w+)([@-]?)(\\w*)\\[?(.*?)]?");
  private static final Map<String, List<Mention>> MENTIONS = new HashMap<>();

  /** Containers that the schemas require even when they are empty. */
  private static final Pattern REQUIRED = Pattern.compile("StbModel|StbAnaMemberid_?List");

  static {
    for (List<String> row : Tables.rows(Dependents.class, "dependents.txt")) {
      for (String word :
          row.stream().skip(1).flatMap(one -> ChangeRule.expand(one).stream()).toList()) {
        Matcher parts = SYNTAX.matcher(word);
        if (!parts.matches()) {
          throw new IllegalStateException("dependents.txt: " + word);
        }
        MENTIONS
            .computeIfAbsent(parts.group(1), _ -> new ArrayList<>())
            .add(
                new Mention(
                    capitals(row.getFirst()), parts.group(2), parts.group(3), parts.group(4)));
      }
    }
  }

  private final Map<String, Set<Integer>> gone = new HashMap<>();
  private boolean hasNews;

  /** Notes that an element is left out, with all below it. */
  void leftOut(XmlElement element) {
    element.walk(
        part -> {
          if (part.has("id")) {
            hasNews |=
                gone.computeIfAbsent(capitals(part.name()), _ -> new HashSet<>())
                    .add(Trees.whole(part, "id"));
          }
        });
  }

  /** Clears a tree of all that names what was left out, and of what names that in turn. */
  void sweep(XmlElement scope) {
    while (hasNews) {
      hasNews = false;
      mustGo(scope);
    }
  }

  /** A file may write a kind in any letter case. */
  private static String capitals(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  private boolean mustGo(XmlElement element) {
    for (Mention mention : MENTIONS.getOrDefault(element.name(), List.of())) {
      if (follow(mention, element)) {
        leftOut(element);
        return true;
      }
    }
    if (element.children().isEmpty()) {
      return false;
    }
    List<XmlElement> before = element.name().endsWith("Arr") ? element.elements() : List.of();
    if (!element.children().removeIf(this::mustGo)) {
      return false;
    }
    List<XmlElement> left = element.elements();
    if (!before.isEmpty()) {
      // An arrangement needs its definitions, which come first, and some targets.
      return left.size() < 2 || left.getFirst() != before.getFirst();
    }
    return left.isEmpty()
        && element.attributeNames().isEmpty()
        && !REQUIRED.matcher(element.name()).matches();
  }

  /** Takes out the ids that are gone, and gives true if the element has to go with them. */
  private boolean follow(Mention mention, XmlElement element) {
    String name = ChangeRule.left(mention.condition());
    String target = mention.target().equals("*") ? Trees.word(element, name) : mention.target();
    Set<Integer> ids = gone.get(target);
    String value = ChangeRule.right(mention.condition());
    if (ids == null || !value.equals("*") && !Trees.word(element, name).equals(value)) {
      return false;
    }
    if (mention.sign().isEmpty()) {
      List<String> all = Numbers.words(element.text());
      List<String> kept = all.stream().filter(id -> !ids.contains(Numbers.whole(id))).toList();
      if (kept.size() == all.size()) {
        return false;
      }
      element.setText(String.join(" ", kept));
      return kept.isEmpty();
    }
    boolean isGone = ids.contains(Trees.whole(element, mention.attribute()));
    if (isGone && mention.sign().equals("-")) {
      element.remove(mention.attribute());
      return false;
    }
    return isGone;
  }
}
