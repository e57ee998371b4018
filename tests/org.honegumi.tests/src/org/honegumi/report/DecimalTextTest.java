package org.honegumi.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalTextTest {
  @ParameterizedTest
  @CsvSource({
    "-0.0,0.0",
    "1500,1500.0",
    "-0.25,-0.25",
    "0.001,0.001",
    "0.00099,9.9E-4",
    "1e7,1.0E7",
    "9999999.5,9999999.5",
    "2999.9999999999995,3000.0",
    "0.99999999999999,1.0",
    "-1.23456789012345e22,-1.23456789012E22",
    "4.9e-324,4.9E-324"
  })
  void numbersHaveTwelveDigitsAtMost(double value, String text) {
    assertThat(textOf(value)).isEqualTo(text);
  }

  @Test
  void anyNumberReadsBackToTwelveDigits() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double value = Math.scalb(random.nextGaussian(), random.nextInt(-1000, 1000));
      assertThat(Math.abs(Double.parseDouble(textOf(value)) / value - 1)).isLessThan(5.01e-12);
    }
  }

  private static String textOf(double value) {
    byte[] bytes = new byte[DecimalText.LONGEST];
    return new String(bytes, 0, DecimalText.write(value, bytes, 0), StandardCharsets.US_ASCII);
  }
}
