package org.honegumi.core.xml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An element of a mutable tree, with its attributes in the file's order and the line where it
 * begins. Names are as written, prefix included. A comment or a processing instruction is a child
 * whose name begins with {@code #}.
 */
public final class XmlElement {
  public static final String COMMENT = "#comment";
  public static final String INSTRUCTION = "#instruction";

  private static final String[] NO_ATTRIBUTES = {};

  private final int line;
  private final List<XmlElement> children = new ArrayList<>(0);
  private String name;
  private String text = "";
  private @Nullable XmlElement origin;

  /** Names and values in turn. Copies share the array, so a change makes a new one. */
  private String[] attributes;

  /** An element that comes from no file. */
  public XmlElement(String name) {
    this(name, 0, NO_ATTRIBUTES);
  }

  XmlElement(String name, int line, String[] attributes) {
    this.name = name;
    this.line = line;
    this.attributes = attributes;
  }

  public String name() {
    return name;
  }

  public XmlElement rename(String newName) {
    name = newName;
    return this;
  }

  public boolean is(String someName) {
    return name.equals(someName);
  }

  /** False for a comment or a processing instruction. */
  public boolean isElement() {
    return name.charAt(0) != '#';
  }

  /** Counted from 1, or 0 if the element comes from no file. */
  public int line() {
    return line;
  }

  /** The first of the elements that this one was copied or derived from, else itself. */
  public XmlElement origin() {
    return origin == null ? this : origin;
  }

  /** The character data, or empty. Blanks between child elements are not kept. */
  public String text() {
    return text;
  }

  public XmlElement setText(String newText) {
    text = newText;
    return this;
  }

  public List<String> attributeNames() {
    List<String> names = new ArrayList<>(attributes.length / 2);
    for (int i = 0; i < attributes.length; i += 2) {
      names.add(attributes[i]);
    }
    return names;
  }

  /** An attribute's value, or null if it is absent. */
  public @Nullable String get(String attribute) {
    int at = indexOf(attribute);
    return at < 0 ? null : attributes[at + 1];
  }

  public boolean has(String attribute) {
    return indexOf(attribute) >= 0;
  }

  /** Sets an attribute in its place, or at the end if it is new. Null removes it. */
  public XmlElement set(String attribute, @Nullable String value) {
    if (value == null) {
      remove(attribute);
      return this;
    }
    int at = indexOf(attribute);
    if (at < 0) {
      at = attributes.length;
    }
    attributes = Arrays.copyOf(attributes, Math.max(attributes.length, at + 2));
    attributes[at] = attribute;
    attributes[at + 1] = value;
    return this;
  }

  /** Removes an attribute and gives its value, or null if it was absent. */
  public @Nullable String remove(String attribute) {
    int at = indexOf(attribute);
    if (at < 0) {
      return null;
    }
    String[] before = attributes;
    attributes = Arrays.copyOf(before, before.length - 2);
    System.arraycopy(before, at + 2, attributes, at, attributes.length - at);
    return before[at + 1];
  }

  /** Renames an attribute in its place, unless it is absent or the new name is taken. */
  public void renameAttribute(String from, String to) {
    int at = indexOf(from);
    if (at >= 0 && !has(to)) {
      attributes = attributes.clone();
      attributes[at] = to;
    }
  }

  /** The live list, comments included. */
  public List<XmlElement> children() {
    return children;
  }

  /** A snapshot of the children of one name. */
  public List<XmlElement> children(String childName) {
    return children.stream().filter(child -> child.is(childName)).toList();
  }

  /** A snapshot of the children, without comments and processing instructions. */
  public List<XmlElement> elements() {
    return children.stream().filter(XmlElement::isElement).toList();
  }

  /** The first child of a name, or null. */
  public @Nullable XmlElement child(String childName) {
    for (XmlElement child : children) {
      if (child.is(childName)) {
        return child;
      }
    }
    return null;
  }

  /** Every element that a path of child names leads to. */
  public List<XmlElement> select(String... path) {
    List<XmlElement> found = List.of(this);
    for (String step : path) {
      found = found.stream().flatMap(parent -> parent.children(step).stream()).toList();
    }
    return found;
  }

  /** Appends a child and gives this element back. */
  public XmlElement add(XmlElement child) {
    children.add(child);
    return this;
  }

  /** Visits this element and then all below it. */
  public void walk(Consumer<XmlElement> visitor) {
    visitor.accept(this);
    children.forEach(child -> child.walk(visitor));
  }

  /** A new, empty element that has this one's line and origin. */
  public XmlElement derive(String newName) {
    XmlElement derived = new XmlElement(newName, line, NO_ATTRIBUTES);
    derived.origin = origin();
    return derived;
  }

  public XmlElement copyWithoutChildren() {
    XmlElement copy = derive(name);
    copy.attributes = attributes;
    copy.text = text;
    return copy;
  }

  public XmlElement copy() {
    XmlElement copy = copyWithoutChildren();
    children.forEach(child -> copy.add(child.copy()));
    return copy;
  }

  /** A deep copy that is its own origin and lies wholly on one line of some file. */
  public XmlElement copyAt(int newLine) {
    XmlElement copy = new XmlElement(name, newLine, attributes).setText(text);
    children.forEach(child -> copy.add(child.copyAt(newLine)));
    return copy;
  }

  private int indexOf(String attribute) {
    for (int i = 0; i < attributes.length; i += 2) {
      if (attributes[i].equals(attribute)) {
        return i;
      }
    }
    return -1;
  }
}
