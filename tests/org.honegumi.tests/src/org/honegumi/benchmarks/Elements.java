package org.honegumi.benchmarks;

import java.util.HexFormat;
import java.util.Random;
import org.honegumi.core.xml.XmlElement;

/** Makes the elements of one generated file, the same on every run. */
final class Elements {
  private final Random guids = new Random(1);

  /** An element from names and values in turn. */
  static XmlElement of(String name, Object... attributes) {
    return with(new XmlElement(name), attributes);
  }

  static XmlElement with(XmlElement element, Object... attributes) {
    for (int i = 0; i < attributes.length; i += 2) {
      element.set(attributes[i].toString(), attributes[i + 1].toString());
    }
    return element;
  }

  /** Adds a child, and gives it back. */
  static XmlElement addTo(XmlElement parent, String name, Object... attributes) {
    XmlElement child = of(name, attributes);
    parent.add(child);
    return child;
  }

  /** Adds a child with a GUID and the next id of its parent, and gives it back. */
  XmlElement addIdentified(XmlElement parent, String name, Object... attributes) {
    HexFormat hex = HexFormat.of();
    String guid = hex.toHexDigits(guids.nextLong()) + hex.toHexDigits(guids.nextLong());
    int id = parent.children().size() + 1;
    return with(addTo(parent, name, "id", id, "guid", guid), attributes);
  }

  static String idOf(XmlElement element) {
    return String.valueOf(element.get("id"));
  }
}
