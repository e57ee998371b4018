package org.honegumi.report;

import java.util.stream.IntStream;

/**
 * Writes a finite number to twelve significant digits, laid out as {@link Double#toString} does. A
 * large model has tens of millions, and further digits would show only rounding.
 */
final class DecimalText {
  /** In bytes. */
  static final int LONGEST = 24;

  private static final int DIGITS = 12;
  private static final long LIMIT = 1_000_000_000_000L;
  private static final double LOG_OF_TWO = Math.log10(2);

  /** Numbers beyond 10 to the ± this are left to the library. */
  private static final int RANGE = 100;

  /** By decimal exponent: what makes twelve digits of a number. */
  private static final double[] SCALES =
      IntStream.rangeClosed(-RANGE, RANGE + 1)
          .mapToDouble(exponent -> Double.parseDouble("1e" + (DIGITS - 1 - exponent)))
          .toArray();

  private DecimalText() {}

  /** Returns the position after the text. */
  static int write(double value, byte[] out, int start) {
    int exponent = (int) Math.floor(Math.getExponent(value) * LOG_OF_TWO);
    if (Math.abs(exponent) > RANGE) {
      return copy(value == 0 ? "0.0" : Double.toString(value), out, start);
    }
    long digits = Math.round(Math.abs(value) * SCALES[RANGE + exponent]);
    if (digits >= LIMIT) {
      exponent++;
      digits = Math.round(Math.abs(value) * SCALES[RANGE + exponent]);
    }
    int at = start;
    if (value < 0) {
      out[at++] = '-';
    }
    if (exponent < -3 || exponent >= 7) {
      at = withPoint(digits, 1, out, at);
      out[at++] = 'E';
      return copy(Integer.toString(exponent), out, at);
    }
    return withPoint(digits, exponent + 1, out, at);
  }

  /** With that many digits before the point, and no zeros at the end but one after it. */
  private static int withPoint(long digits, int whole, byte[] out, int start) {
    int point = start + Math.max(whole, 1);
    int end = point + 1 + DIGITS - whole;
    long rest = digits;
    for (int at = end - 1; at >= start; at--) {
      if (at == point) {
        out[at] = '.';
      } else {
        long next = rest / 10;
        out[at] = (byte) ('0' + rest - 10 * next);
        rest = next;
      }
    }
    while (end > point + 2 && out[end - 1] == '0') {
      end--;
    }
    return end;
  }

  static int copy(String ascii, byte[] out, int start) {
    for (int i = 0; i < ascii.length(); i++) {
      out[start + i] = (byte) ascii.charAt(i);
    }
    return start + ascii.length();
  }
}
