package org.honegumi.report;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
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

  /** The digits of 000 to 999. */
  private static final byte[] TRIPLES =
      IntStream.range(1000, 2000)
          .mapToObj(n -> Integer.toString(n).substring(1))
          .collect(Collectors.joining())
          .getBytes(StandardCharsets.US_ASCII);

  private DecimalText() {}

  /** Returns the position after the text. */
  static int write(double value, byte[] out, int start) {
    int exponent = (int) Math.floor(Math.getExponent(value) * LOG_OF_TWO);
    if (value == 0) {
      return copy("0.0", out, start);
    }
    if (Math.abs(exponent) > RANGE) {
      return copy(Double.toString(value), out, start);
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
    int first = point + 1 - whole;
    Arrays.fill(out, start, first, (byte) '0');
    int end = first + DIGITS;
    for (int group = 0, high = (int) (digits / 1_000_000); group < 2; group++) {
      int six = group == 0 ? high : (int) (digits - high * 1_000_000L);
      System.arraycopy(TRIPLES, 3 * (six / 1000), out, first + 6 * group, 3);
      System.arraycopy(TRIPLES, 3 * (six % 1000), out, first + 6 * group + 3, 3);
    }
    for (int i = 0; i < whole; i++) {
      out[start + i] = out[first + i];
    }
    out[point] = '.';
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
