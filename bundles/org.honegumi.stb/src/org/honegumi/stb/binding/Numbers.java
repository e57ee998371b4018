package org.honegumi.stb.binding;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as the text of a file. */
public final class Numbers {
  /** Java's own parser would also take NaN, Infinity, hexadecimal and a trailing d or f. */
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");
  private static final double SMALLEST_PLAIN = 1e-12;
  private static final double LARGEST_PLAIN = 1e21;

  private Numbers() {}

  /** Takes off blanks, the no-break and the full-width space among them. */
  public static String trim(String text) {
    return text.replace('\u00A0', ' ').strip();
  }

  /** The items of a list that is separated by blanks. */
  public static List<String> words(String text) {
    String trimmed = trim(text);
    return trimmed.isEmpty() ? List.of() : List.of(BLANKS.split(trimmed));
  }

  /** A finite number, or null if the text is anything else. */
  public static @Nullable Double real(String text) {
    String trimmed = trim(text);
    if (!DECIMAL.matcher(trimmed).matches()) {
      return null;
    }
    double value = Double.parseDouble(trimmed);
    return Double.isFinite(value) ? value : null;
  }

  /** A whole number that fits an int ("3.0" is one), or null. */
  public static @Nullable Integer whole(String text) {
    Double value = real(text);
    return value != null && value == value.intValue() ? value.intValue() : null;
  }

  /** The shortest text that reads back as the same bits; an exponent only for extremes. */
  public static String format(double value) {
    double size = Math.abs(value);
    if (value == 0) {
      return 1 / value < 0 ? "-0" : "0";
    }
    if (size >= SMALLEST_PLAIN && size < LARGEST_PLAIN) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
    return Double.toString(value);
  }
}
