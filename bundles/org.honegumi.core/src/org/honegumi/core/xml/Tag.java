package org.honegumi.core.xml;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An element's name and those of its attributes. A file has few of these, so they are shared. */
final class Tag {
  /** Far more than one file has. The limit keeps a long run from collecting them for ever. */
  private static final int MOST_SHARED = 1 << 14;

  private static final Map<Tag, Tag> SHARED = new ConcurrentHashMap<>();

  private final String name;
  private final String[] attributes;
  private final int[] hashes;
  private final int hash;

  /** The same names, made on demand: most tags live only to look up their shared twin. */
  private @Nullable List<String> attributeList;

  private Tag(String name, String[] attributes) {
    this.name = name;
    this.attributes = attributes;
    hashes = new int[attributes.length];
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] = attributes[i].hashCode();
    }
    hash = 31 * Arrays.hashCode(hashes) + name.hashCode();
  }

  /** Takes the array over. */
  static Tag of(String name, String... attributes) {
    Tag tag = new Tag(name, attributes);
    Tag shared = SHARED.get(tag);
    if (shared != null) {
      return shared;
    }
    if (SHARED.size() >= MOST_SHARED) {
      SHARED.clear();
    }
    SHARED.put(tag, tag);
    return tag;
  }

  String name() {
    return name;
  }

  int size() {
    return attributes.length;
  }

  String attribute(int index) {
    return attributes[index];
  }

  List<String> attributes() {
    List<String> list = attributeList;
    if (list == null) {
      list = List.of(attributes);
      attributeList = list;
    }
    return list;
  }

  /** The place of an attribute, or -1. */
  int indexOf(String attribute) {
    int wanted = attribute.hashCode();
    for (int i = 0; i < hashes.length; i++) {
      if (hashes[i] == wanted && attributes[i].equals(attribute)) {
        return i;
      }
    }
    return -1;
  }

  Tag renamed(String newName) {
    return name.equals(newName) ? this : of(newName, attributes);
  }

  /** With an attribute in place of another, or at the end if the index is {@link #size}. */
  Tag with(int index, String attribute) {
    String[] changed = Arrays.copyOf(attributes, Math.max(size(), index + 1));
    changed[index] = attribute;
    return of(name, changed);
  }

  Tag without(int index) {
    return of(name, without(attributes, index));
  }

  static String[] without(String[] items, int index) {
    String[] rest = Arrays.copyOf(items, items.length - 1);
    System.arraycopy(items, index + 1, rest, index, rest.length - index);
    return rest;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || other instanceof Tag tag
            && hash == tag.hash
            && name.equals(tag.name)
            && Arrays.equals(attributes, tag.attributes);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
