package org.honegumi.stb.version1;

import static org.honegumi.stb.version1.Names.TABLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.version1.Names.Attribute;
import org.honegumi.stb.version1.Names.Child;
import org.honegumi.stb.version1.Names.Filler;

/** Applies the table of names to a tree. What the table lacks goes to the leftovers. */
record Renamer(Leftovers leftovers, Findings findings) {
  private record Ranked(XmlElement element, int rank) {}

  private static final double FULL_TURN = 360;

  /**
   * Converts an element that has its new name already.
   *
   * @param above the nearest element above that has an id, or the root
   */
  void convert(XmlElement element, XmlElement above) {
    XmlElement owner = element.has("id") && !element.name().endsWith("Id") ? element : above;
    convertAttributes(element, owner);
    List<Ranked> ranked = new ArrayList<>();
    int rank = -1;
    for (XmlElement child : element.children()) {
      Child rule = TABLE.child(element.name(), child.name());
      if (!child.isElement()) {
        ranked.add(new Ranked(child, rank));
      } else if (rule == null) {
        leftovers.keepElement(owner, child);
      } else {
        rank = rule.rank();
        child.rename(rule.name());
        if (element.is("StbSections")) {
          Bars.setAsideUnlessComplete(child, leftovers, findings);
          handDown(child);
        }
        convert(child, owner);
        boolean isEmpty = TABLE.isContainer(child.name()) && child.elements().isEmpty();
        for (XmlElement kept :
            isEmpty && child.text().isBlank() ? child.children() : List.of(child)) {
          ranked.add(new Ranked(kept, rank));
        }
      }
    }
    ranked.sort(Comparator.comparingInt(Ranked::rank));
    element.children().clear();
    ranked.forEach(child -> element.add(child.element()));
  }

  /** In 1.x a section holds the bar sizes, covers and thicknesses that 2.0 gives to its parts. */
  private static void handDown(XmlElement section) {
    for (String name : section.attributeNames()) {
      String value = Objects.requireNonNull(section.get(name));
      if (!TABLE.attributes(section.name()).containsKey(name)
          && giveToParts(section, section.name(), name, value)) {
        section.remove(name);
      }
    }
  }

  private static boolean giveToParts(XmlElement parent, String newName, String name, String value) {
    boolean taken = false;
    for (XmlElement part : parent.elements()) {
      Child rule = TABLE.child(newName, part.name());
      if (rule != null && TABLE.attributes(rule.name()).containsKey(name) && !part.has(name)) {
        part.set(name, value);
        taken = true;
      } else if (rule != null) {
        taken |= giveToParts(part, rule.name(), name, value);
      }
    }
    return taken;
  }

  private void convertAttributes(XmlElement element, XmlElement owner) {
    Map<String, Attribute> rules = TABLE.attributes(element.name());
    for (String name : element.attributeNames()) {
      if (name.contains(":")) {
        // A namespace, or an attribute of one, is no part of ST-Bridge.
        continue;
      }
      String text = Objects.requireNonNull(element.get(name));
      Attribute rule = rules.get(name);
      if (rule == null || !fits(element, name, rule)) {
        element.remove(name);
        if (!TABLE.isKnown(name) || !Values.isPlaceholder(text)) {
          leftovers.keepAttribute(owner, element, name, text);
        }
      } else {
        String value = TABLE.word(element.name(), rule.name(), normalized(text, rule));
        element.set(name, rule.takesAsAbsent(value) && !rule.isRequired() ? null : value);
        element.renameAttribute(name, rule.name());
      }
    }
    for (Filler filler : TABLE.fillers(element.name())) {
      if (!element.has(filler.attribute())) {
        element.set(filler.attribute(), filler.value());
        if (filler.isAssumed()) {
          findings.warn(
              "stb.v1-assumed", element, filler.attribute(), filler.attribute(), filler.value());
        }
      }
    }
  }

  private static boolean fits(XmlElement element, String name, Attribute rule) {
    boolean isTaken = !name.equals(rule.name()) && element.has(rule.name());
    return !isTaken && !(rule.cannotBeNegative() && Values.number(element, name) < 0);
  }

  /** As the schemas of version 2 want it. Text that makes no sense stays, and is reported later. */
  private static String normalized(String text, Attribute rule) {
    if (rule.isChoice()) {
      return Numbers.trim(text).toUpperCase(Locale.ROOT);
    }
    if (rule.name().startsWith("is")) {
      return Numbers.trim(text).toLowerCase(Locale.ROOT);
    }
    Double angle = rule.isAngle() ? Numbers.real(text) : null;
    if (angle == null || angle >= 0 && angle < FULL_TURN) {
      return text;
    }
    return Numbers.format((angle % FULL_TURN + FULL_TURN) % FULL_TURN);
  }
}
