package org.honegumi.report;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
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

  private static final VarHandle FOUR_BYTES =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int QUAD_OF_ZEROS = 0x30303030;

  /** The digits of 0000 to 9999, each four as the bytes of one int. */
  private static final int[] QUADS = IntStream.range(0, 10_000).map(DecimalText::quad).toArray();

  private DecimalText() {}

  /** Returns the position after the text. */
  static int write(double value, byte[] out, int start) {
    if (value == 0) {
      out[start] = '0';
      out[start + 1] = '.';
      out[start + 2] = '0';
      return start + 3;
    }
    int exponent = (int) Math.floor(Math.getExponent(value) * LOG_OF_TWO);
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
      return writeWhole(exponent, out, at);
    }
    return withPoint(digits, exponent + 1, out, at);
  }

  /** Returns the position after the text. */
  static int writeWhole(int value, byte[] out, int start) {
    int at = start;
    if (value < 0) {
      out[at++] = '-';
    }
    long rest = Math.abs((long) value);
    int end = at + 1;
    for (long limit = 10; limit <= rest; limit *= 10) {
      end++;
    }
    for (int i = end - 1; i >= at; i--, rest /= 10) {
      out[i] = (byte) ('0' + rest % 10);
    }
    return end;
  }

  /** With that many digits before the point, and no zeros at the end but one after it. */
  private static int withPoint(long digits, int whole, byte[] out, int start) {
    int point = start + Math.max(whole, 1);
    int first = point + 1 - whole;
    // For a number below one, which starts with as much as "0.00".
    FOUR_BYTES.set(out, start, QUADS[0]);
    int low = (int) (digits % 100_000_000);
    FOUR_BYTES.set(out, first, QUADS[(int) (digits / 100_000_000)]);
    FOUR_BYTES.set(out, first + 4, QUADS[low / 10_000]);
    FOUR_BYTES.set(out, first + 8, QUADS[low % 10_000]);
    int end = first + DIGITS;
    for (int i = 0; i < whole; i++) {
      out[start + i] = out[first + i];
    }
    out[point] = '.';
    while (end > point + 2 && out[end - 1] == '0') {
      end--;
    }
    return end;
  }

  private static int quad(int number) {
    return QUAD_OF_ZEROS
        + (number / 1000
            | (number / 100 % 10) << 8
            | (number / 10 % 10) << 16
            | (number % 10) << 24);
  }

  private static int copy(String ascii, byte[] out, int start) {
    for (int i = 0; i < ascii.length(); i++) {
      out[start + i] = (byte) ascii.charAt(i);
    }
    return start + ascii.length();
  }
}
