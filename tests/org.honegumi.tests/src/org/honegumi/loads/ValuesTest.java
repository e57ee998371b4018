package org.honegumi.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.Combination;
import org.honegumi.stb.Combinations;
import org.honegumi.stb.Term;
import org.honegumi.stb.model.LiveLoadUse;
import org.honegumi.stb.model.LoadCaseCategory;
import org.honegumi.stb.model.LoadCaseKind;
import org.honegumi.stb.model.StbCalLiveload;
import org.honegumi.stb.model.StbCalLoadCase;
import org.honegumi.stb.model.StbCalMemberLoad;
import org.honegumi.stb.model.StbCalPointLoad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Units and arithmetic. The expected values are worked by hand, in N and mm. */
class ValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4.5 kN/m                     | 4.5
          4.5kN / m                    | 4.5
          250 N/cm                     | 25
          1 tf/m                       | 9.80665
          100 kgf/m                    | 0.980665
          0.8 kN/m2 * 2.5 m            | 2
          24 kN/m3 * 300 mm * 60 cm    | 4.32
          30 kN/span                   | 5
          30 kN / 2 m                  | 15
          9 kN*m / 3 m2                | 3
          9 kN·m / (1 m * 3 m)         | 3
          6 kN / 2 kN/m * 1 kN/m2      | 3
          1 kN/m + 2 * 3 N/mm - 500 N/m| 6.5
          10 kN/m - 3 kN/m - 2 kN/m    | 5
          -(1 kN/m + .5 kN/m) / -3     | 0.5
          1.5e3 N/m                    | 1.5
          ４．５　ｋＮ／ｍ               | 4.5
          2 kN/㎡ × 1.5 m              | 3
          2 kN/m² * 1500 ㎜            | 3
          """)
  void lineLoadsComeOutInNewtonsPerMillimetre(String expression, double expected) {
    Applied applied =
        Applied.toBay("let span = 6 m case A { uniform " + expression + " on girders }");

    assertThat(applied.faults()).isEmpty();
    assertThat(applied.all(StbCalMemberLoad.class).getFirst().getP1()).isEqualTo(expected);
  }

  @Test
  void forceSetsEachComponent() {
    Applied applied =
        Applied.toBay(
            """
            case A {
              force mz 6 N*mm fx 1 kN fy -2 kN fz 3 tf mx 4 kN*m my 5 kN*cm
                on nodes at story "RFL"
            }
            """);

    StbCalPointLoad load = applied.all(StbCalPointLoad.class).getFirst();
    assertThat(
            List.of(
                load.getP1(), load.getP2(), load.getP3(), load.getP4(), load.getP5(), load.getP6()))
        .containsExactly(1000.0, -2000.0, 29419.95, 4e6, 5e4, 6.0);
  }

  @Test
  void liveTakesFourValuesOrAUse() {
    Applied applied =
        Applied.toBay(
            """
            live STORES on slabs at story "2FL"
            live slab 1 kN/m2 beam 900 N/m2 frame 600 N/m2 seismic 400 N/m2 on slabs at story "RFL"
            """);

    List<StbCalLiveload> loads = applied.all(StbCalLiveload.class);
    assertThat(loads.getFirst().getType()).isEqualTo(LiveLoadUse.STORES);
    assertThat(loads.getFirst().isSetLiveloadSlab()).isFalse();
    assertThat(loads.getLast())
        .extracting(
            StbCalLiveload::getType,
            StbCalLiveload::getLiveloadSlab,
            StbCalLiveload::getLiveloadBeam,
            StbCalLiveload::getLiveloadFrame,
            StbCalLiveload::getLiveloadSeismic)
        .containsExactly(LiveLoadUse.INPUT_VALUES, 0.001, 0.0009, 0.0006, 0.0004);
  }

  @Test
  void casesAreOtherOrDeadAndMayHaveJapaneseNames() {
    Applied applied =
        Applied.toBay(
            """
            let　ダクト重量＝２ kN/m
            case 設備・配管 as dead ｛ uniform ダクト重量 on girders ｝
            case Ｃｒａｎｅ { let half = ダクト重量 / 2 uniform half on beams }
            """);

    assertThat(applied.faults()).isEmpty();
    assertThat(applied.all(StbCalLoadCase.class))
        .extracting(StbCalLoadCase::getName, StbCalLoadCase::getCategory, StbCalLoadCase::getKind)
        .containsExactly(
            tuple("設備・配管", LoadCaseCategory.STANDARD, LoadCaseKind.DEADLOAD),
            tuple("Crane", LoadCaseCategory.ANALYSIS, LoadCaseKind.OTHER));
    assertThat(applied.all(StbCalMemberLoad.class))
        .extracting(StbCalMemberLoad::getP1)
        .containsExactly(2.0, 1.0);
  }

  @Test
  void combinationsAreMultipliedOut() {
    Applied applied =
        Applied.toBay(
            """
            let P = 20 kN
            let impact = 1.5
            combination Long = 1.2 * (G + P) + Crane * impact / 2
            combination Short = -KX + Long - 0.2 * G
            case Crane { point P at 3 m on girders named "G1" }
            """);

    assertThat(applied.faults()).isEmpty();
    assertThat(Combinations.read(applied.document(), new Diagnostics()))
        .containsExactly(
            new Combination(
                "Long", List.of(new Term("G", 1.2), new Term("P", 1.2), new Term("Crane", 0.75))),
            new Combination(
                "Short",
                List.of(
                    new Term("KX", -1),
                    new Term("G", 1),
                    new Term("P", 1.2),
                    new Term("Crane", 0.75))));
  }
}
