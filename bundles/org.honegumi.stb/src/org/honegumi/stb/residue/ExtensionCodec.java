package org.honegumi.stb.residue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.core.xml.XmlReader;
import org.honegumi.core.xml.XmlWriter;
import org.honegumi.stb.binding.Numbers;
import org.jspecify.annotations.Nullable;

/** A patch as a {@code StbExtObject}, which every version allows. See docs/versions.md. */
final class ExtensionCodec {
  private record Property(String key, StringBuilder value, int line) {}

  /** Some parsers refuse attributes of many megabytes, and an analysis model would be one. */
  private static final int LONGEST_VALUE = 8000;

  private static final Pattern ID = Pattern.compile("\\[(\\d{1,9})]");
  private static final Pattern NAME = Pattern.compile("#text|[\\p{L}_][\\p{L}\\p{N}_:.-]*");

  private static final String IDS = "ids:";

  private ExtensionCodec() {}

  static XmlElement encode(Numbering numbering) {
    XmlElement object =
        new XmlElement("StbExtObject").set("object_name", "ST_BRIDGE").set("id_object", "0");
    numbering.texts().forEach((kind, text) -> put(object, IDS + kind, text));
    return object;
  }

  static XmlElement encode(Patch patch) {
    Matcher id = ID.matcher(patch.target());
    XmlElement object =
        new XmlElement("StbExtObject")
            .set("object_name", Keys.elementName(patch.target()))
            .set("id_object", id.find() ? id.group(1) : "0");
    put(object, "path", String.join("/", patch.path()));
    for (Change change : patch.changes()) {
      switch (change) {
        case Change.Value(String name, String was, String becomes) -> {
          if (was != null) {
            put(object, "was", was);
          }
          put(object, (becomes == null ? "unset:" : "set:") + name, becomes == null ? "" : becomes);
        }
        case Change.Removal(String key, String digest) -> put(object, "remove:" + key, digest);
        case Change.Addition(String key, XmlElement child) ->
            put(object, "add:" + key, XmlWriter.compact(child));
        case Change.AttributeOrder(List<String> names) ->
            put(object, "attributes", String.join(" ", names));
        case Change.ChildOrder(List<String> keys) ->
            put(object, "children", String.join(" ", keys));
      }
    }
    return object;
  }

  static Optional<Residue> decode(XmlElement extension) {
    try {
      List<Patch> patches = new ArrayList<>();
      Map<String, String> ids = new LinkedHashMap<>();
      for (XmlElement object : extension.elements()) {
        List<Property> properties = properties(object);
        if (properties.isEmpty() || !properties.getFirst().key().startsWith(IDS)) {
          patches.add(patch(properties));
          continue;
        }
        for (Property property : properties) {
          require(property.key().startsWith(IDS));
          ids.put(property.key().substring(IDS.length()), property.value().toString());
        }
      }
      return Optional.of(
          new Residue(patches, ids.isEmpty() ? null : Numbering.parse(ids), ids.isEmpty()));
    } catch (IllegalArgumentException | InvalidInputException _) {
      return Optional.empty();
    }
  }

  private static void put(XmlElement object, String key, String value) {
    int from = 0;
    do {
      int to = Math.min(value.length(), from + LONGEST_VALUE);
      if (to < value.length() && Character.isLowSurrogate(value.charAt(to))) {
        to++;
      }
      object.add(
          new XmlElement("StbExtProperty")
              .set("key", from == 0 ? key : "more")
              .set("type", "string")
              .set("value", value.substring(from, to)));
      from = to;
    } while (from < value.length());
  }

  private static Patch patch(List<Property> properties) {
    require(!properties.isEmpty() && properties.getFirst().key().equals("path"));
    String path = properties.removeFirst().value().toString();
    List<Change> changes = new ArrayList<>();
    String was = null;
    for (Property property : properties) {
      if (property.key().equals("was")) {
        was = property.value().toString();
      } else {
        changes.add(change(property, was));
        was = null;
      }
    }
    return new Patch(path.isEmpty() ? List.of() : List.of(path.split("/")), changes);
  }

  private static List<Property> properties(XmlElement object) {
    List<Property> properties = new ArrayList<>();
    for (XmlElement element : object.elements()) {
      String key = Objects.requireNonNullElse(element.get("key"), "");
      String value = Objects.requireNonNullElse(element.get("value"), "");
      if (key.equals("more") && !properties.isEmpty()) {
        properties.getLast().value().append(value);
      } else {
        properties.add(new Property(key, new StringBuilder(value), element.line()));
      }
    }
    return properties;
  }

  private static Change change(Property property, @Nullable String was) {
    String[] parts = property.key().split(":", 2);
    String subject = parts.length == 2 ? parts[1] : "";
    String value = property.value().toString();
    return switch (parts[0]) {
      case "set", "unset" -> {
        require(NAME.matcher(subject).matches());
        yield new Change.Value(subject, was, parts[0].equals("set") ? value : null);
      }
      case "remove" -> new Change.Removal(subject, value);
      case "add" -> new Change.Addition(subject, parse(value).copyAt(property.line()));
      case "attributes" -> new Change.AttributeOrder(Numbers.words(value));
      case "children" -> new Change.ChildOrder(Numbers.words(value));
      default -> throw new IllegalArgumentException(property.key());
    };
  }

  /** The wrapper lets the text be a comment. */
  private static XmlElement parse(String xml) {
    XmlElement wrapper = XmlReader.readElement("<kept>" + xml + "</kept>", "", new Diagnostics());
    require(wrapper.children().size() == 1);
    return wrapper.children().getFirst();
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("The extension is damaged");
    }
  }
}
