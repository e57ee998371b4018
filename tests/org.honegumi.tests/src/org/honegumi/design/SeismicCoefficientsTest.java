package org.honegumi.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Worked by hand from Notification 1793 of 1980. */
class SeismicCoefficientsTest {
  @ParameterizedTest
  @CsvSource({"0.5, 1", "0.9, 0.95", "1.2, 0.8", "2.4, 0.4"})
  void rtHasThreeBranches(double period, double rt) {
    assertThat(SeismicCoefficients.rt(period, 0.6)).isCloseTo(rt, within(1e-12));
  }

  @Test
  void periodGrowsWithTheSteelPart() {
    assertThat(SeismicCoefficients.period(20_000, 0.5)).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void aiIsOneAtTheGroundAndGrowsUpwards() {
    assertThat(SeismicCoefficients.ai(1, 1)).isEqualTo(1);
    assertThat(SeismicCoefficients.ai(0.25, 1)).isCloseTo(1.875, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.1", "10000, 0.075", "30000, 0.05"})
  void basementCoefficientFallsToTwentyMetres(double depth, double coefficient) {
    assertThat(SeismicCoefficients.basement(depth)).isCloseTo(coefficient, within(1e-12));
  }
}
