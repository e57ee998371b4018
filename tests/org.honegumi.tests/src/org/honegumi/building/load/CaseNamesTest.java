package org.honegumi.building.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.building.load.CalText.assertApplied;
import static org.honegumi.building.load.CalText.conditions;
import static org.honegumi.building.load.CalText.load;

import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.Progress;
import org.honegumi.core.Severity;
import org.honegumi.loads.Script;
import org.honegumi.workflow.AnalysisSource;
import org.honegumi.workflow.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a tower of one storey, S is 0.8 kN/m² on 24 m², and WX is 1.2 kN/m² on 16 m². */
class CaseNamesTest {
  private static final String CLIMATE =
      conditions(
          "<StbCalWindCondition roughness='DIVISION3' wind_speed='34000' height='4000' velocity_pressure='0.001'/><StbCalSnowCondition unit_weight='2e-6' snow_depth='400'/>");

  @Test
  void aScriptCombinesSnowWindSuctionAndASkewEarthquake() {
    Solved solved =
        Solved.of(
            tower(loadCase(1, "SEISMICLOAD", "K60", "direction='60'")),
            """
        combination Storm = 0.5 * S + 1.6 * WX + WR
        combination Skew = 2 * K60
        option roof_suction 1""");

    assertApplied(solved, "Storm", 1.6 * 19.2, 0, -9.6 + 24);
    // 0.2 of 328.944 kN, less the feet of the columns, 69.12 kN, with 19.2 kN of live load.
    assertApplied(solved, "Skew", 55.8048, 55.8048 * Math.sqrt(3), 0);
  }

  @Test
  void aValueOfTheScriptHidesACaseThatItDoesNotShow() {
    Solved solved = Solved.of(tower(CalText.OWN_CASE), "let S = 2\ncombination Twice = S * P");

    assertApplied(solved, "Twice", 0, 0, -2 * 1.8 * 24);
  }

  @Test
  void theFilesOwnNamesAreKept() {
    Solved solved =
        Solved.of(
            tower(
                loadCase(1, "OTHER", "S", "")
                    + loadCase(2, "WINDLOAD", "WX", "direction='180'")
                    + loadCase(3, "OTHER", "G+P+WY", "")),
            "combination Own = P + S");

    assertApplied(solved, "S", 0, 0, 0);
    assertApplied(solved, "Own", 0, 0, -43.2);
    assertApplied(solved, "S*", 0, 0, -19.2);
    assertApplied(solved, "WX", -19.2, 0, 0);
    assertApplied(solved, "WX*", 19.2, 0, 0);
    assertApplied(solved, "G+P+WY", 0, 0, 0);
    assertApplied(solved, "G+P+WY*", 0, 28.8);
    assertThat(solved.weight("G+P+S*") - solved.weight("G+P")).isCloseTo(19_200, within(1e-6));
    assertThat(solved.warning("building.case-name-taken")).contains("StbCalLoadCase", "*");
  }

  @Test
  void aScriptMayStillCallItsCasesPbAndWr() {
    Solved solved =
        Solved.of(
            tower(CalText.OWN_CASE), "case PB { area 1 kN/m2 on slabs }\ncombination WR = 2 * PB");

    assertApplied(solved, "WR", 0, 0, -48);
  }

  @Test
  void twoCasesThatJoinOneAreWarnedOf() {
    Solved solved =
        Solved.of(
            tower(
                loadCase(1, "WINDLOAD", "A", "direction='0'")
                    + loadCase(2, "WINDLOAD", "B", "direction='-180'")));

    assertThat(solved.warning("building.cases-merged")).contains("StbCalLoadCase 2", "WX");
  }

  @Test
  void conditionsOfZeroMakeNoCases() {
    Solved solved =
        Solved.of(
            Sketch.tower(1)
                .calData(
                    conditions(
                        "<StbCalWindCondition roughness='DIVISION3' wind_speed='0' height='0'/><StbCalSnowCondition unit_weight='0' snow_depth='400'/>")));

    assertThat(solved.building().loads().cases().keySet()).containsExactly("G", "P", "KX", "KY");
    assertThat(solved.warning("building.climate-zero")).contains("StbCalSnowCondition");
  }

  /** 5 kN/m² on 24 m², and a floor of 279.024 kN without it. */
  @ParameterizedTest
  @CsvSource({"TYPE_MINUS, -120000, 0", "TYPE_PLUS, 120000, 120000"})
  void waterUnderASlabTakesNothingOffTheSeismicWeight(String face, double dead, double seismic) {
    String pressure =
        CalText.placed(
                "StbCalEarthHydrostaticPressureLoad",
                "P1='0' P2='0' P3='0.005' P4='0.005' coordinate_load='" + face + "'",
                "SlabPressureLoad")
            .replace("category='ANALYSIS' kind='OTHER'", "category='STANDARD' kind='DEADLOAD'");
    Solved solved = Solved.of(Sketch.tower(1).calData(pressure));

    assertThat(solved.weight("G")).isCloseTo(328_944 + dead, within(1e-6));
    assertThat(solved.stories("KX").getFirst().weight()).isCloseTo(279_024 + seismic, within(1e-6));
  }

  @Test
  void aCombinationOfACaseThatIsNotMadeIsRefusedAtItsLine() {
    Diagnostics diagnostics = new Diagnostics();
    Script script = new Script("tower.loads", "option beam_live_load on\n\ncombination C = G + PB");

    // The tower has no secondary beams.
    assertThatThrownBy(
            () ->
                Workflow.analyze(
                    Sketch.tower(1).document(),
                    script,
                    AnalysisSource.REBUILD,
                    diagnostics,
                    Progress.NONE))
        .isInstanceOf(InvalidInputException.class);
    assertThat(diagnostics.of(Severity.ERROR))
        .map(it -> it.location().line() + " " + it.code())
        .containsExactly("3 building.unknown-case");
  }

  private static Sketch tower(String cases) {
    return Sketch.tower(1).calData(CLIMATE + load(cases, ""));
  }

  private static String loadCase(int id, String kind, String name, String more) {
    return "<StbCalLoadCase id='%s' category='ANALYSIS' kind='%s' name='%s' %s/>"
        .formatted(id, kind, name, more);
  }
}
