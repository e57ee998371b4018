package org.honegumi.core.xml;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An element of a mutable tree, with its attributes in the file's order and the line where it
 * begins. Names are as written, prefix included. A comment or a processing instruction is a child
 * whose name begins with {@code #}.
 *
 * <p>Saving holds several trees of a file at once, so an element is kept small: 32 bytes, and
 * whatever it does not share with its copies.
 */
public final class XmlElement {
  public static final String COMMENT = "#comment";
  public static final String INSTRUCTION = "#instruction";

  private static final String[] NO_VALUES = {};

  private final int line;
  private Tag tag;

  /**
   * Those of the tag's attributes, and then the text if there is any. Copies share the array, so a
   * change makes a new one.
   */
  private String[] values;

  /** Null until there is a child. */
  private @Nullable List<XmlElement> children;

  private @Nullable XmlElement origin;

  /** An element that comes from no file. */
  public XmlElement(String name) {
    this(Tag.of(name), 0, NO_VALUES);
  }

  XmlElement(Tag tag, int line, String[] values) {
    this.tag = tag;
    this.line = line;
    this.values = values.length == 0 ? NO_VALUES : values;
  }

  public String name() {
    return tag.name();
  }

  public XmlElement rename(String newName) {
    tag = tag.renamed(newName);
    return this;
  }

  public boolean is(String someName) {
    return name().equals(someName);
  }

  /** False for a comment or a processing instruction. */
  public boolean isElement() {
    return name().charAt(0) != '#';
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
    return values.length > tag.size() ? values[tag.size()] : "";
  }

  public XmlElement setText(String newText) {
    if (!newText.equals(text())) {
      values = Arrays.copyOf(values, tag.size() + (newText.isEmpty() ? 0 : 1));
      if (!newText.isEmpty()) {
        values[tag.size()] = newText;
      }
    }
    return this;
  }

  /** A snapshot that the caller may change. */
  public List<String> attributeNames() {
    return new ArrayList<>(tag.attributes());
  }

  public int attributeCount() {
    return tag.size();
  }

  public String attributeName(int index) {
    return tag.attribute(index);
  }

  public String attributeValue(int index) {
    return values[Objects.checkIndex(index, tag.size())];
  }

  /** An attribute's value, or null if it is absent. */
  public @Nullable String get(String attribute) {
    int at = tag.indexOf(attribute);
    return at < 0 ? null : values[at];
  }

  public boolean has(String attribute) {
    return tag.indexOf(attribute) >= 0;
  }

  /** Sets an attribute in its place, or at the end if it is new. Null removes it. */
  public XmlElement set(String attribute, @Nullable String value) {
    if (value == null) {
      remove(attribute);
      return this;
    }
    int at = tag.indexOf(attribute);
    if (at < 0) {
      at = tag.size();
      tag = tag.with(at, attribute);
      values = Arrays.copyOf(values, values.length + 1);
      // The text stays last.
      values[values.length - 1] = values[at];
      values[at] = value;
    } else if (!value.equals(values[at])) {
      values = values.clone();
      values[at] = value;
    }
    return this;
  }

  /** Removes an attribute and gives its value, or null if it was absent. */
  public @Nullable String remove(String attribute) {
    int at = tag.indexOf(attribute);
    if (at < 0) {
      return null;
    }
    String value = values[at];
    tag = tag.without(at);
    values = Tag.without(values, at);
    return value;
  }

  /** Renames an attribute in its place, unless it is absent or the new name is taken. */
  public void renameAttribute(String from, String to) {
    int at = tag.indexOf(from);
    if (at >= 0 && !has(to)) {
      tag = tag.with(at, to);
    }
  }

  /** The live list, comments included. */
  public List<XmlElement> children() {
    return children == null ? new FirstChildren() : children;
  }

  public boolean hasChildren() {
    return !readChildren().isEmpty();
  }

  /** A snapshot of the children of one name. */
  public List<XmlElement> children(String childName) {
    return select(childName);
  }

  /** A snapshot of the children, without comments and processing instructions. */
  public List<XmlElement> elements() {
    return hasChildren() ? children().stream().filter(XmlElement::isElement).toList() : List.of();
  }

  /** The first child of a name, or null. */
  public @Nullable XmlElement child(String childName) {
    for (XmlElement child : readChildren()) {
      if (child.is(childName)) {
        return child;
      }
    }
    return null;
  }

  /** Every element that a path of child names leads to. */
  public List<XmlElement> select(String... path) {
    List<XmlElement> found = new ArrayList<>();
    select(path, 0, found);
    return Collections.unmodifiableList(found);
  }

  private void select(String[] path, int depth, List<XmlElement> found) {
    if (depth == path.length) {
      found.add(this);
      return;
    }
    for (XmlElement child : readChildren()) {
      if (child.is(path[depth])) {
        child.select(path, depth + 1, found);
      }
    }
  }

  /** Appends a child and gives this element back. */
  public XmlElement add(XmlElement child) {
    ownChildren().add(child);
    return this;
  }

  /** Visits this element and then all below it. */
  public void walk(Consumer<XmlElement> visitor) {
    visitor.accept(this);
    for (XmlElement child : readChildren()) {
      child.walk(visitor);
    }
  }

  /** A new, empty element that has this one's line and origin. */
  public XmlElement derive(String newName) {
    XmlElement derived = new XmlElement(Tag.of(newName), line, NO_VALUES);
    derived.origin = origin();
    return derived;
  }

  public XmlElement copyWithoutChildren() {
    XmlElement copy = new XmlElement(tag, line, values);
    copy.origin = origin();
    return copy;
  }

  public XmlElement copy() {
    XmlElement copy = copyWithoutChildren();
    if (hasChildren()) {
      copy.children = new ArrayList<>(readChildren());
      copy.children.replaceAll(XmlElement::copy);
    }
    return copy;
  }

  /** A deep copy that is its own origin and lies wholly on one line of some file. */
  public XmlElement copyAt(int newLine) {
    XmlElement copy = new XmlElement(tag, newLine, values);
    if (hasChildren()) {
      copy.children = new ArrayList<>(readChildren());
      copy.children.replaceAll(child -> child.copyAt(newLine));
    }
    return copy;
  }

  /** Whether the name, the attributes in their order and the text are those of another element. */
  public boolean hasValuesOf(XmlElement other) {
    return tag.equals(other.tag) && Arrays.equals(values, other.values);
  }

  /** Whether the two, with all below them, would be written alike. */
  public boolean isSameAs(XmlElement other) {
    return this == other || hasValuesOf(other) && childrenMatch(other, XmlElement::isSameAs);
  }

  /**
   * This tree, with its origin in place of each part that is still the same as its origin. That
   * frees the parts, but neither tree may be changed afterwards: change a {@link #copy}.
   */
  public XmlElement sharingOrigins() {
    List<XmlElement> parts = readChildren();
    for (int i = 0; i < parts.size(); i++) {
      XmlElement shared = parts.get(i).sharingOrigins();
      // A part that is shared already may be in use on another thread, and is left untouched.
      if (shared != parts.get(i)) {
        parts.set(i, shared);
      }
    }
    XmlElement first = origin();
    return hasValuesOf(first) && childrenMatch(first, (own, its) -> own == its) ? first : this;
  }

  private boolean childrenMatch(XmlElement other, BiPredicate<XmlElement, XmlElement> match) {
    List<XmlElement> own = readChildren();
    List<XmlElement> its = other.readChildren();
    if (own.size() != its.size()) {
      return false;
    }
    for (int i = 0; i < own.size(); i++) {
      if (!match.test(own.get(i), its.get(i))) {
        return false;
      }
    }
    return true;
  }

  private List<XmlElement> readChildren() {
    return children == null ? Collections.emptyList() : children;
  }

  private List<XmlElement> ownChildren() {
    if (children == null) {
      children = new ArrayList<>(2);
    }
    return children;
  }

  /** The children of an element that had none, so that merely looking costs it no list. */
  private final class FirstChildren extends AbstractList<XmlElement> implements RandomAccess {
    @Override
    public int size() {
      return readChildren().size();
    }

    @Override
    public XmlElement get(int index) {
      return readChildren().get(index);
    }

    @Override
    public XmlElement set(int index, XmlElement child) {
      return ownChildren().set(index, child);
    }

    @Override
    public void add(int index, XmlElement child) {
      ownChildren().add(index, child);
    }

    @Override
    public XmlElement remove(int index) {
      return ownChildren().remove(index);
    }
  }
}
