package org.honegumi.stb.version1;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.core.xml.XmlWriter;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.residue.Residue;

/** What has no place in ST-Bridge 2. It is reported, and travels in an extension. */
final class Leftovers {
  private static final String IDENTIFIER = "org.honegumi.version-1";

  /** Without these a building is lighter or softer than its author's. */
  private static final List<String> STRUCTURAL =
      List.of("StbSlabFrames", "StbCalData", "StbAnaModels", "StbAnaModel");

  /** Some parsers refuse attributes of many megabytes. */
  private static final int LONGEST_VALUE = 8000;

  private final Findings findings;
  private final Map<XmlElement, XmlElement> objectsByOwner = new LinkedHashMap<>();
  private final Set<XmlElement> explained = Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean hasPartialBars;

  Leftovers(Findings findings) {
    this.findings = findings;
  }

  /** Marks an element that has a diagnostic of its own, so that it gets no second one. */
  void explain(XmlElement element) {
    explained.add(element);
  }

  /** The owner is the nearest element that has an id, or the root. */
  void keepAttribute(XmlElement owner, XmlElement element, String attribute, String value) {
    findings.warn("stb.v1-kept-attribute", element, attribute, attribute, value);
    put(owner, element.name() + "@" + attribute, value);
  }

  void keepElement(XmlElement owner, XmlElement element) {
    put(owner, element.name(), XmlWriter.compact(element));
    if (explained.contains(element)) {
      return;
    }
    if (!Residue.hasContent(element)) {
      findings.inform("stb.v1-kept-element", element);
    } else if (STRUCTURAL.contains(element.name())) {
      findings.warn("stb.v1-kept-structure", element, "");
    } else {
      findings.warn("stb.v1-kept-element", element, "");
    }
  }

  void notePartialBars() {
    hasPartialBars = true;
  }

  void addTo(XmlElement root, String version) {
    if (hasPartialBars) {
      PartialBars.mark(root);
    }
    if (objectsByOwner.isEmpty()) {
      return;
    }
    XmlElement extension =
        new XmlElement("StbExtension")
            .set("identifier", IDENTIFIER)
            .set("description", "What ST-Bridge " + version + " held and version 2 cannot");
    objectsByOwner.values().forEach(extension::add);
    XmlElement extensions = root.child("StbExtensions");
    if (extensions == null) {
      extensions = new XmlElement("StbExtensions");
      root.add(extensions);
    }
    extensions.add(extension);
  }

  private void put(XmlElement owner, String key, String value) {
    XmlElement object = objectsByOwner.computeIfAbsent(owner, Leftovers::objectFor);
    int[] characters = value.codePoints().toArray();
    for (int from = 0; from == 0 || from < characters.length; from += LONGEST_VALUE) {
      String part = new String(characters, from, Math.min(LONGEST_VALUE, characters.length - from));
      object.add(
          new XmlElement("StbExtProperty")
              .set("key", from == 0 ? key : "more")
              .set("type", "string")
              .set("value", part));
    }
  }

  /** The format lets StbCommon, with id 0, stand for the file as a whole. */
  private static XmlElement objectFor(XmlElement owner) {
    int id = Objects.requireNonNullElse(Numbers.whole(Values.text(owner, "id")), 0);
    return new XmlElement("StbExtObject")
        .set("object_name", id > 0 ? owner.name() : "StbCommon")
        .set("id_object", String.valueOf(Math.max(id, 0)));
  }
}
