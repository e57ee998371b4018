package org.honegumi.stb.version1;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.honegumi.stb.binding.Tables;
import org.jspecify.annotations.Nullable;

/** The table names.txt, which explains its rows. Elements are looked up by their names in 2.0.2. */
final class Names {
  /** An element within its parent: its place in the order, and how often a bar may occur. */
  record Child(String name, int rank, int least, int most) {}

  /** An attribute's name in 2.0.2, with the table's marks. */
  record Attribute(String name, String marks) {
    boolean isRequired() {
      return marks.contains("!");
    }

    boolean isChoice() {
      return marks.contains("^");
    }

    boolean isAngle() {
      return marks.contains("@");
    }

    boolean cannotBeNegative() {
      return marks.contains("+");
    }

    boolean takesAsAbsent(@Nullable String value) {
      return value == null || (marks.contains("?") ? Values.isPlaceholder(value) : value.isBlank());
    }
  }

  /** A value for an attribute that is left out. */
  record Filler(String attribute, String value, boolean isAssumed) {}

  private static final Pattern ENTRY =
      Pattern.compile("([\\w-]+)(?:=([\\w.-]*))?(?::(\\d+)-(\\d+))?([!?+^@]*)");
  private static final Pattern BRACES = Pattern.compile("\\{([^{}]*)}");

  static final Names TABLE = new Names();

  private final Map<String, Map<String, Child>> children = new HashMap<>();
  private final Map<String, Map<String, Attribute>> attributes = new HashMap<>();
  private final Map<String, List<Filler>> fillers = new HashMap<>();
  private final Map<String, Map<String, String>> words = new HashMap<>();
  private final Map<String, String> spellings = new LinkedHashMap<>();
  private final Set<String> containers = new HashSet<>();
  private final Set<String> knownAttributes = new HashSet<>();

  private Names() {
    Tables.rows(Names.class, "names.txt").forEach(this::addRow);
  }

  /** Null if the parent has no place for it. */
  @Nullable Child child(String parent, String oldName) {
    return children.getOrDefault(parent, Map.of()).get(oldName);
  }

  Collection<Child> children(String parent) {
    return children.getOrDefault(parent, Map.of()).values();
  }

  /** By their old names. */
  Map<String, Attribute> attributes(String element) {
    return attributes.getOrDefault(element, Map.of());
  }

  List<Filler> fillers(String element) {
    return fillers.getOrDefault(element, List.of());
  }

  /** The value as 2.0.2 has it. */
  String word(String element, String attribute, String value) {
    Map<String, String> changed = words.get(attribute);
    if (changed == null) {
      return value;
    }
    String word = value.strip().toUpperCase(Locale.ROOT);
    return changed.getOrDefault(element + "=" + word, changed.getOrDefault("*=" + word, value));
  }

  boolean isContainer(String element) {
    return containers.contains(element);
  }

  /** Whether any element of 1.x has an attribute of this name. */
  boolean isKnown(String oldAttribute) {
    return knownAttributes.contains(oldAttribute);
  }

  private void addRow(List<String> row) {
    List<String> rest = row.subList(2, row.size());
    switch (row.getFirst()) {
      case "each" -> {
        for (String variant : row.get(1).split(",")) {
          addRow(rest.stream().map(word -> word.replace("%", variant)).toList());
        }
      }
      case "container" -> containers.addAll(spellOut(row.subList(1, row.size())));
      case "no-place" -> knownAttributes.addAll(spellOut(row.subList(1, row.size())));
      case "respell" ->
          row.stream()
              .skip(1)
              .map(Names::entry)
              .forEach(pair -> spellings.put(pair.group(1), pair.group(2)));
      default -> {
        List<Matcher> entries = spellOut(rest).stream().map(Names::entry).toList();
        for (String subject : spellOut(List.of(row.get(1)))) {
          entries.forEach(entry -> add(row.getFirst(), subject, entry));
        }
      }
    }
  }

  private void add(String verb, String subject, Matcher entry) {
    String old = entry.group(1);
    String given = entry.group(2);
    switch (verb) {
      case "children" -> {
        Map<String, Child> known = children.computeIfAbsent(subject, _ -> new HashMap<>());
        int least = entry.group(3) == null ? 0 : Integer.parseInt(entry.group(3));
        int most = entry.group(4) == null ? Integer.MAX_VALUE : Integer.parseInt(entry.group(4));
        known.put(old, new Child(given == null ? old : given, known.size(), least, most));
      }
      case "attributes" -> {
        knownAttributes.add(old);
        attributes
            .computeIfAbsent(subject, _ -> new LinkedHashMap<>())
            .put(old, new Attribute(given == null ? respelt(old) : given, entry.group(5)));
      }
      case "default", "assume" ->
          fillers
              .computeIfAbsent(subject, _ -> new ArrayList<>())
              .add(new Filler(old, given, verb.equals("assume")));
      case "words" -> {
        String[] place = subject.split("\\.");
        words
            .computeIfAbsent(place[1], _ -> new HashMap<>())
            .put(place[0] + "=" + old.toUpperCase(Locale.ROOT), given);
      }
      default -> throw new IllegalStateException("names.txt has no verb " + verb);
    }
  }

  private String respelt(String old) {
    String name = old;
    for (Map.Entry<String, String> spelling : spellings.entrySet()) {
      name = name.replace(spelling.getKey(), spelling.getValue());
    }
    return name;
  }

  private static Matcher entry(String word) {
    Matcher entry = ENTRY.matcher(word);
    if (!entry.matches()) {
      throw new IllegalStateException("names.txt cannot have " + word);
    }
    return entry;
  }

  /** {@code a{b,c}} is {@code ab} and {@code ac}. */
  private static List<String> spellOut(List<String> words) {
    List<String> all = new ArrayList<>();
    for (String word : words) {
      Matcher braces = BRACES.matcher(word);
      if (braces.find()) {
        for (String part : braces.group(1).split(",", -1)) {
          all.addAll(spellOut(List.of(braces.replaceFirst(part))));
        }
      } else {
        all.add(word);
      }
    }
    return all.stream().distinct().toList();
  }
}
