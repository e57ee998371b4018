package org.honegumi.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formula of the AIJ standard for reinforced concrete, article 8, worked by hand. */
class EffectiveWidthTest {
  @ParameterizedTest
  @CsvSource({
    "2500, 6000, 625",
    "3000, 6000, 600",
    "5500, 5000, 500",
    "0, 6000, 0",
    "-100, 6000, 0"
  })
  void oneSide(double clearDistance, double span, double width) {
    assertThat(EffectiveWidth.oneSide(clearDistance, span)).isCloseTo(width, within(1e-9));
  }
}
