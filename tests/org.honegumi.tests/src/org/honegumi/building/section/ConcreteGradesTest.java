package org.honegumi.building.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.honegumi.stb.model.StbColumn;
import org.honegumi.stb.model.StbSecColumnRC;
import org.honegumi.stb.model.StbStory;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a member's concrete grade comes from (ST-Bridge 2.1, 4.4.1 and 6.4). */
class ConcreteGradesTest {
  private final Sample sample =
      new Sample(
          Sample.column("RC", ""), ColumnSectionTest.concrete("<StbSecColumnCircle D='600'/>"));

  @ParameterizedTest
  @CsvSource({
    "Fc60, Fc24, Fc24, Fc24",
    "FC0, FC60, Fc24, Fc24",
    "'', , ６０, Fc24",
    ", '', FC0, Fc60"
  })
  void theNearestThatStatesOneWins(
      @Nullable String member, @Nullable String section, String story, String common) {
    sample.first(StbColumn.class).setStrengthConcrete(member);
    sample.first(StbSecColumnRC.class).setStrengthConcrete(section);
    // A column belongs to the storey of its head.
    sample.index.find(StbStory.class, 1).orElseThrow().setStrengthConcrete("Fc24");
    sample.index.find(StbStory.class, 2).orElseThrow().setStrengthConcrete(story);
    sample.document.root().getStbCommon().setStrengthConcrete(common);
    assertThat(sample.column().orElseThrow().e()).isCloseTo(Sample.E60, within(0.01));
    assertThat(sample.assumptions.all()).noneMatch(text -> text.contains("Fc21"));
  }

  @Test
  void nodeOutsideEveryStoreyListGoesByItsHeight() {
    sample.first(StbColumn.class).setIdNodeTop(3);
    sample.index.find(StbStory.class, 2).orElseThrow().setStrengthConcrete("Fc24");
    assertThat(sample.column().orElseThrow().e()).isCloseTo(Sample.E24, within(0.01));
  }

  @Test
  void recordsWhatItSuppliesAndNothingElse() {
    assertThat(sample.column().orElseThrow().g()).isCloseTo(Sample.E21 / 2.4, within(0.01));
    assertThat(sample.assumptions.all())
        .satisfiesExactly(
            grade -> assertThat(grade).contains("Fc21"),
            moduli -> assertThat(moduli).contains("21682", "9034"),
            weight -> assertThat(weight).contains("24 kN/m³"));
  }

  @ParameterizedTest
  @CsvSource({
    "LC21, building.concrete-lightweight, true",
    "Fc180, building.concrete-unit, true",
    "Fc210, building.concrete-unknown, false"
  })
  void doubtfulGradesAreReported(String grade, String code, boolean usable) {
    sample.first(StbSecColumnRC.class).setStrengthConcrete(grade);
    assertThat(sample.column().isPresent()).isEqualTo(usable);
    assertThat(sample.codes()).containsExactly(code);
  }

  @Test
  void badSizeHidesNoBadGrade() {
    StbSecColumnRC section = sample.first(StbSecColumnRC.class);
    section.setStrengthConcrete("C30/37");
    section.getStbSecFigureColumnRC().getStbSecColumnCircle().setD(0);
    assertThat(sample.column()).isEmpty();
    assertThat(sample.codes())
        .containsExactly("building.section-size", "building.concrete-unknown");
  }
}
