package org.honegumi.stb.binding;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as the text of a file. */
public final class Numbers {
  /** Java's own parser would also take NaN, Infinity, hexadecimal and a trailing d or f. */
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

  /** So many digits, and the power of ten that scales them, are exact in a double. */
  private static final int EXACT_DIGITS = 15;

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
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= trimmed.length(); at++) {
      if (at == trimmed.length() || separates(trimmed.charAt(at))) {
        if (at > start) {
          words.add(trimmed.substring(start, at));
        }
        start = at + 1;
      }
    }
    return Collections.unmodifiableList(words);
  }

  private static boolean separates(char c) {
    return c >= '\t' && c <= '\r' || Character.isSpaceChar(c);
  }

  /** A finite number, or null if the text is anything else. */
  public static @Nullable Double real(String text) {
    double plain = plain(text);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    String trimmed = trim(text);
    if (trimmed.isEmpty() || !DECIMAL.matcher(trimmed).matches()) {
      return null;
    }
    double value = Double.parseDouble(trimmed);
    return Double.isFinite(value) ? value : null;
  }

  /**
   * Most numbers are a few digits and a point. One division of two exact values rounds correctly,
   * so it gives the bits that the full parser would. NaN for any other text.
   */
  private static double plain(String text) {
    boolean negative = text.startsWith("-");
    long digits = 0;
    int count = 0;
    long scale = 0;
    for (int at = negative ? 1 : 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
        digits = 10 * digits + c - '0';
        scale *= 10;
        count++;
      } else if (c == '.' && scale == 0) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    double size = count == 0 ? Double.NaN : (double) digits / Math.max(scale, 1);
    return negative ? -size : size;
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
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    if (size >= SMALLEST_PLAIN && size < LARGEST_PLAIN) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
    return Double.toString(value);
  }
}
