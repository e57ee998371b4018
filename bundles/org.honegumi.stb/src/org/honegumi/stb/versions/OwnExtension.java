package org.honegumi.stb.versions;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.honegumi.core.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** An extension of ours that holds, in the model, attributes that 2.0 has and 2.1 lacks. */
final class OwnExtension {
  private final XmlElement extension;
  private @Nullable XmlElement lastOwner;

  OwnExtension(String identifier, String description) {
    extension =
        new XmlElement("StbExtension")
            .set("identifier", identifier)
            .set("description", description);
  }

  /** The values of one owner must be put one after another. */
  void put(XmlElement owner, String key, String type, String value) {
    if (owner != lastOwner) {
      lastOwner = owner;
      extension.add(
          owner
              .derive("StbExtObject")
              .set("object_name", owner.name())
              .set("id_object", owner.get("id")));
    }
    extension
        .children()
        .getLast()
        .add(owner.derive("StbExtProperty").set("key", key).set("type", type).set("value", value));
  }

  void addTo(XmlElement root) {
    if (!extension.children().isEmpty()) {
      Trees.ensure(root, "StbExtensions").children().addFirst(extension);
    }
  }

  /** Takes an extension out of a tree, and gives what it says of an element, by key. */
  static Function<XmlElement, Map<String, String>> takeFrom(XmlElement root, String identifier) {
    Map<String, Map<String, String>> values = new HashMap<>();
    for (XmlElement extension : root.select("StbExtensions", "StbExtension")) {
      if (identifier.equals(extension.get("identifier"))) {
        for (XmlElement object : extension.elements()) {
          Map<String, String> own =
              values.computeIfAbsent(
                  object.get("object_name") + " " + Trees.whole(object, "id_object"),
                  _ -> new LinkedHashMap<>());
          for (XmlElement property : object.elements()) {
            own.put(String.valueOf(property.get("key")), String.valueOf(property.get("value")));
          }
        }
        Trees.removeAndPrune(root, extension, "StbExtensions");
      }
    }
    return owner ->
        values.isEmpty()
            ? Map.of()
            : values.getOrDefault(owner.name() + " " + Trees.whole(owner, "id"), Map.of());
  }
}
