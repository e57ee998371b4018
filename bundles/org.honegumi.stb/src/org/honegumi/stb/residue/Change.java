package org.honegumi.stb.residue;

import java.util.List;
import org.honegumi.core.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** One change to an element. Each says what it expects to find, so that a later edit wins. */
sealed interface Change {
  /** Stands for an element's own text where an attribute's name is expected. */
  String TEXT = "#text";

  /** What is changed, whatever it was and becomes. */
  default String subject() {
    return switch (this) {
      case Value value -> "@" + value.name();
      case Removal removal -> removal.key();
      case Addition addition -> addition.key();
      case AttributeOrder _ -> "@";
      case ChildOrder _ -> "";
    };
  }

  /** An attribute's value; null where it is absent. */
  record Value(String name, @Nullable String was, @Nullable String becomes) implements Change {}

  /** A child to take out, if it still has this digest. */
  record Removal(String key, String digest) implements Change {}

  /** A child to put in, if none has its key. */
  record Addition(String key, XmlElement child) implements Change {}

  /** The order of the attributes. */
  record AttributeOrder(List<String> names) implements Change {}

  /** The order of the children. */
  record ChildOrder(List<String> keys) implements Change {}
}
