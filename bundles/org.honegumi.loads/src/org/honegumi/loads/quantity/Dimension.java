package org.honegumi.loads.quantity;

import java.util.ArrayList;
import java.util.List;

/** The powers of force and length in a quantity. */
public record Dimension(int force, int length) {
  public static final Dimension NONE = new Dimension(0, 0);
  public static final Dimension LENGTH = new Dimension(0, 1);
  public static final Dimension FORCE = new Dimension(1, 0);
  public static final Dimension LINE_LOAD = new Dimension(1, -1);
  public static final Dimension PRESSURE = new Dimension(1, -2);
  public static final Dimension MOMENT = new Dimension(1, 1);

  Dimension times(Dimension other) {
    return new Dimension(force + other.force, length + other.length);
  }

  Dimension over(Dimension other) {
    return new Dimension(force - other.force, length - other.length);
  }

  /** The usual unit, such as {@code kN/m2}; "1" for a plain number. */
  public String unit() {
    List<String> above = new ArrayList<>();
    StringBuilder below = new StringBuilder();
    add("kN", force, above, below);
    add("m", length, above, below);
    return (above.isEmpty() ? "1" : String.join("*", above)) + below;
  }

  private static void add(String symbol, int power, List<String> above, StringBuilder below) {
    String word = Math.abs(power) == 1 ? symbol : symbol + Math.abs(power);
    if (power > 0) {
      above.add(word);
    } else if (power < 0) {
      below.append('/').append(word);
    }
  }
}
