package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.binding.Repeats;
import org.honegumi.stb.residue.Residue;

/** What a conversion has to say. A message's first argument is the label of its element. */
final class Findings {
  private static final Messages MESSAGES = Messages.of(Findings.class);

  private final String file;
  private final List<Diagnostic> errors = new ArrayList<>();
  private final Set<XmlElement> faulty = new HashSet<>();
  private final Repeats warnings = new Repeats();
  private final Map<String, Integer> leftOut = new TreeMap<>();

  Findings(String file) {
    this.file = file;
  }

  static String listed(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .map(count -> count.getKey() + (count.getValue() > 1 ? " ×" + count.getValue() : ""))
        .collect(Collectors.joining(", "));
  }

  void error(String code, XmlElement element, Object... details) {
    faulty.add(element);
    errors.add(MESSAGES.error(code, locate(element), arguments(element, details)));
  }

  /** Warnings of one code about one kind of element are folded into one. */
  void warn(String code, XmlElement element, Object... details) {
    if (faulty.contains(element)) {
      // It would only follow from the error.
      return;
    }
    warnings.add(
        code + element.name(),
        () -> MESSAGES.warning(code, locate(element), arguments(element, details)));
  }

  void stale(Residue.Misfit misfit) {
    Location location = new Location(file, misfit.line(), misfit.place());
    warnings.add("stale", () -> MESSAGES.warning("stb.kept-stale", location, misfit.place()));
  }

  /** Notes an element that does not reach the model, and that no analysis needs. */
  void leftOut(XmlElement element) {
    if (Residue.hasContent(element)) {
      leftOut.merge(element.name(), 1, Integer::sum);
    }
  }

  /** Likewise for attributes. */
  void leftOut(XmlElement element, List<String> attributes) {
    attributes.forEach(name -> leftOut.merge(element.name() + "@" + name, 1, Integer::sum));
  }

  /**
   * A length that the conversion consumes: 0 if absent or blank, and an error if it is no length.
   */
  double length(XmlElement element, String attribute) {
    String text = Trees.word(element, attribute);
    Double length = Numbers.real(text);
    if (length != null && length >= 0) {
      return length;
    }
    if (!text.isEmpty()) {
      error("stb.bad-length", element, attribute, String.valueOf(element.get(attribute)));
    }
    return 0;
  }

  /** A choice that the conversion consumes: empty if absent or blank, and an error if unknown. */
  String choice(XmlElement element, String attribute, String... choices) {
    String word = Trees.word(element, attribute);
    if (word.isEmpty() || List.of(choices).contains(word)) {
      return word;
    }
    String text = String.valueOf(element.get(attribute));
    error("stb.bad-choice", element, attribute, text, String.join(", ", choices));
    return "";
  }

  List<Diagnostic> all() {
    List<Diagnostic> all = new ArrayList<>(errors);
    all.addAll(warnings.folded());
    if (!leftOut.isEmpty()) {
      all.add(MESSAGES.info("stb.not-converted", Location.of(file), listed(leftOut)));
    }
    return all;
  }

  private Location locate(XmlElement element) {
    return new Location(file, element.line(), label(element));
  }

  private static String label(XmlElement element) {
    String id = element.has("id") ? element.get("id") : element.get("name");
    return id == null ? element.name() : element.name() + " " + id.strip();
  }

  private static Object[] arguments(XmlElement element, Object[] details) {
    return Stream.concat(Stream.of(label(element)), Stream.of(details)).toArray();
  }
}
