package org.honegumi.stb.version1;

import java.util.Locale;
import java.util.Objects;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Numbers;
import org.jspecify.annotations.Nullable;

/** The values of a 1.x file, where 0 and blank often stand for "not given". */
final class Values {
  private Values() {}

  /** Without blanks; empty if the attribute is absent. */
  static String text(XmlElement element, String attribute) {
    return Numbers.trim(Objects.requireNonNullElse(element.get(attribute), ""));
  }

  static String word(XmlElement element, String attribute) {
    return text(element, attribute).toUpperCase(Locale.ROOT);
  }

  /** An id in one spelling, to look it up by. */
  static String id(XmlElement element, String attribute) {
    Integer id = Numbers.whole(text(element, attribute));
    return id == null ? text(element, attribute) : id.toString();
  }

  /** For a number that goes on into the model, where a bad one is reported: 0 if there is none. */
  static double number(XmlElement element, String attribute) {
    return Objects.requireNonNullElse(Numbers.real(text(element, attribute)), 0.0);
  }

  /** Absent, blank or 0. */
  static boolean isPlaceholder(@Nullable String value) {
    if (value == null || Numbers.trim(value).isEmpty()) {
      return true;
    }
    Double number = Numbers.real(value);
    return number != null && number == 0;
  }

  /** To a micrometre, which takes off the noise that programs leave in offsets. */
  static String millimetres(double length) {
    return Numbers.format(Math.rint(length * 1e3) / 1e3 + 0.0);
  }

  /** A new element on another's line. It is its own origin, as one read from a file would be. */
  static XmlElement elementAt(XmlElement place, String name) {
    return new XmlElement(name).copyAt(place.line());
  }
}
