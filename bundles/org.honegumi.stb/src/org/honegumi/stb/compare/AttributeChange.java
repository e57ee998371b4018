package org.honegumi.stb.compare;

/**
 * A value that differs. An empty text stands for one that is absent.
 *
 * @param name as in ST-Bridge 2.1; that of a child element's attribute begins with the child's
 */
public record AttributeChange(String name, String before, String after) {
  /** Such as {@code depth: 700 → 750}. */
  public String text() {
    return name + ": " + orNone(before) + " → " + orNone(after);
  }

  private static String orNone(String value) {
    return value.isEmpty() ? Comparison.MESSAGES.text("none") : value;
  }
}
