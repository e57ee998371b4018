package org.honegumi.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Grades and moduli. */
class ConcreteTest {
  @Test
  void moduliOfFc21() {
    // 33,500 × (23/24)² × (21/60)^(1/3) = 33,500 × 0.918403 × 0.704730
    assertThat(new Concrete(21).e()).isCloseTo(21_682.1, within(0.1));
    assertThat(new Concrete(21).g()).isCloseTo(21_682.1 / 2.4, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Fc21", "FC21", "21", "Ｆｃ２１", " fc 21 ", "Fc=21.0", "21N/mm²"})
  void readsEverySpelling(String text) {
    assertThat(ConcreteGrade.parse(text)).isEqualTo(new ConcreteGrade.Stated(21, false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "　", "FC0", "0"})
  void blankAndZeroStateNothing(String text) {
    assertThat(ConcreteGrade.parse(text)).isEqualTo(new ConcreteGrade.Unstated());
  }

  @ParameterizedTest
  @ValueSource(strings = {"FC210", "C30/37", "SD345", "-21", "Fc", "Fc2.1", "軽量21"})
  void guessesNothing(String text) {
    assertThat(ConcreteGrade.parse(text)).isEqualTo(new ConcreteGrade.Unknown());
  }

  @Test
  void tellsLightweightConcrete() {
    assertThat(ConcreteGrade.parse("LC24")).isEqualTo(new ConcreteGrade.Stated(24, true));
  }
}
