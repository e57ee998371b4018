package org.honegumi.building.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.load.CalText.assertApplied;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.building.working.Step;
import org.honegumi.core.Diagnostic;
import org.honegumi.stb.model.StbAnaLoadBeamCMQ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each type of member load on girder 1 of the tower, which runs 6 m along X at 4 m up. */
class MemberLoadTest {
  private static Sketch loaded(Sketch sketch, String family, String attributes) {
    return sketch.calData(CalText.placed("StbCalMemberLoad", attributes, family + "MemberLoad"));
  }

  private static String parameters(String type, String values) {
    String[] each = values.split(" ");
    return "type='"
        + type
        + "' "
        + IntStream.range(0, each.length)
            .mapToObj(i -> "P" + (i + 1) + "='" + each[i] + "'")
            .collect(Collectors.joining(" "));
  }

  /** The total in kN, and its moment about the start in kN·m. */
  @ParameterizedTest
  @CsvSource({
    // 10·1 + 20·3 + 30·5
    "CONCENTRATED, 10000 1000 20000 3000 30000 5000, 60, 220",
    "MOMENT, 5e6 1000 7e6 4000, 0, 12",
    // At 2 m and 4 m
    "CONCENTRATED_BYNUMBER, 10000 2, 20, 60",
    "DISTRIBUTED_UNIFORM, 5, 30, 90",
    // The centroid is at (0 + 1.5 + 6)/3
    "DISTRIBUTED_TRIANGLE, 10 1500, 30, 75",
    "DISTRIBUTED_TRIANGLE, 10 0, 30, 60",
    "DISTRIBUTED_ISOSCELESTRIANGLE, 10, 30, 90",
    // 3·(2/3) + 18·2.5 + 9·3 + 12·(4 + 2/3)
    "DISTRIBUTED_QUADRILATERAL1, 6 12 1000 2000, 42, 130",
    "DISTRIBUTED_QUADRILATERAL2, 6 12 1000 2000, 27, 72",
    // 3·(2/3) + (12·2 + 6·7/3) + (6·3.5 + 3·10/3) + 6·(4 + 2/3)
    "DISTRIBUTED_3POINT_SPECIFY1, 6 12 6 1000 3000 4000, 36, 99",
    "DISTRIBUTED_3POINT_SPECIFY2, 6 12 6 1000 3000 4000, 27, 69",
    // 8 m² at a mean of 3 kN/m²; ∫(x − 3)²·b dx = 40/3, times the slope 1/3
    "TORTOISE_SHELL1, 0.002 0.004 4000, 24, 76.4444",
    // Bays of 2 and 4 m: 1 m² at 1 m, 4 m² at 4 m, and 1.5 + 2 m² through the cross beam
    "TORTOISE_SHELL2, 0.002 2000 4000, 17, 48",
    // Bays of 2 m: 1, 2 and 3 kN at 1, 3 and 5 m, and 1.5·(1 + 2), 1.5·(2 + 3) at 2 and 4 m
    "TORTOISE_SHELL3, 0.001 0.002 0.003 2000 4000 4000, 18, 61",
    // 3·1 + 4·1.5 m²
    "TORTOISE_SHELL4, 0.002 2 4000, 18, 54",
    "INPUT_CMQ, -2e7 1.5e7 18000 12000 2.4e7, 30, 72"
  })
  void aTypeHasItsResultant(String type, String values, double total, double moment) {
    Solved solved = Solved.of(loaded(Sketch.tower(1), "Girder", parameters(type, values)));
    assertApplied(solved, "Q", 0, 0, -total, 0, moment, 0);
  }

  @Test
  void cmqValuesAreTheFixedEndForcesDespiteZonesAndShear() {
    Solved solved =
        Solved.of(
            loaded(
                Sketch.tower(1),
                "Girder",
                parameters("INPUT_CMQ", "-2e7 1.5e7 18000 12000 2.4e7")));
    StbAnaLoadBeamCMQ cmq =
        solved.building().model().getStbAnaLoadCases().getStbAnaLoadCase().stream()
            .filter(loadCase -> loadCase.getName().equals("Q"))
            .findFirst()
            .orElseThrow()
            .getStbAnaLoadBeam()
            .getFirst()
            .getStbAnaLoadBeamCMQ()
            .getFirst();
    assertThat(solved.stiffness("StbGirder", 1).zoneStart()).isPositive();
    assertThat(cmq.getStartCy()).isCloseTo(-2e7, within(1.0));
    assertThat(cmq.getEndCy()).isCloseTo(1.5e7, within(1.0));
    assertThat(cmq.getCenterM0y()).isCloseTo(2.4e7, within(1.0));
    // Qo + (Ci − Cj)/L
    assertThat(cmq.getStartQz()).isCloseTo(18000 + 5e6 / 6000, within(1e-3));
  }

  /** A girder that rises 3 m in 4 m, from (0, 0, 4) and so 5 m long. */
  @ParameterizedTest
  @CsvSource({
    "LOCAL, DISTRIBUTED_UNIFORM, 2, 6, -8, 49",
    "GLOBAL, DISTRIBUTED_UNIFORM, 2, 0, -10, 20",
    "PROJECTION, DISTRIBUTED_UNIFORM, 2, 0, -8, 16",
    // 10·2 about the foot, and 6 kN at 4 m up
    "LOCAL, CONCENTRATED, 10000 2000, 6, -8, 44",
    "GLOBAL, CONCENTRATED, 10000 2000, 0, -10, 16",
    "PROJECTION, CONCENTRATED, 10000 2000, 0, -10, 20",
    "PROJECTION, DISTRIBUTED_QUADRILATERAL2, 3 3 1000 1000, 0, -6, 12"
  })
  void aSlopingGirderTakesEachDirection(
      String mode, String type, String values, double fx, double fz, double my) {
    Sketch cantilever =
        new Sketch()
            .column(at(0, 0, 0), at(0, 0, 4000), 1, "")
            .girder(at(0, 0, 4000), at(4000, 0, 7000), 1, "");
    Solved solved =
        Solved.of(
            loaded(
                cantilever, "Girder", parameters(type, values) + " direction_load='" + mode + "'"));
    assertApplied(solved, "Q", fx, 0, fz, 0, my, 0);
  }

  /** 2 kN/m on a column of 4 m, whose own X is turned to +Y. */
  @ParameterizedTest
  @CsvSource({"LOCAL, X, 0, -8", "LOCAL, Y, 8, 0", "GLOBAL, X, -8, 0", "PROJECTION, Y, 0, -8"})
  void aColumnIsLoadedAgainstItsAxis(String mode, String axis, double fx, double fy) {
    Sketch column = new Sketch().column(at(0, 0, 0), at(0, 0, 4000), 2, "rotate='90'");
    String load =
        "type='DISTRIBUTED_UNIFORM' P1='2' direction_load='%s' coordinate_load='%s'"
            .formatted(mode, axis);
    assertApplied(Solved.of(loaded(column, "Column", load)), "Q", fx, fy, 0, -2 * fy, 2 * fx, 0);
  }

  @Test
  void aLoadRunsOverTheElementsOfASplitGirder() {
    Sketch sketch = Sketch.tower(1).beam(at(2500, 0, 4000), at(2500, 4000, 4000));
    Solved solved =
        Solved.of(
            loaded(sketch, "Girder", parameters("DISTRIBUTED_QUADRILATERAL1", "6 12 1000 2000")));
    assertApplied(solved, "Q", 0, 0, -42, 0, 130, 0);
    assertThat(solved.warning("building.load-shape-assumed")).contains("StbCalMemberLoad 1");
  }

  @ParameterizedTest
  @CsvSource({
    "DISTRIBUTED_TRIANGLE, 10 6500, building.load-beyond-member",
    "DISTRIBUTED_QUADRILATERAL1, 1 1 4000 4000, building.load-order",
    "DISTRIBUTED_QUADRILATERAL2, 1 1 3000 3000, building.load-order",
    "TORTOISE_SHELL3, 1 1 1 4000 2000 4000, building.load-order",
    "CONCENTRATED_BYNUMBER, 10 1e9, building.load-count"
  })
  void aLoadThatDoesNotFitIsAnError(String type, String values, String code) {
    assertThat(Solved.errorsOf(loaded(Sketch.tower(1), "Girder", parameters(type, values))))
        .extracting(Diagnostic::code)
        .containsExactly(code);
  }

  @Test
  void theWorkingEndsWithTheFixedEndForces() {
    // 5 kN/m on 6 m: C = wL²/12, M0 = wL²/8 and Q = wL/2.
    Sketch sketch = loaded(Sketch.tower(1), "Girder", parameters("DISTRIBUTED_UNIFORM", "5"));
    assertThat(Solved.working(sketch, "option rigid_zones off", "girder", 1).getLast().results())
        .hasToString("[Cyi = -15 kN·m, Cyj = 15 kN·m, M0y = 22.5 kN·m, Qzi = 15 kN, Qzj = 15 kN]");
  }

  @Test
  void theWorkingListsTheLoad() {
    List<Step> steps =
        Solved.working(
            loaded(Sketch.tower(1), "Girder", parameters("DISTRIBUTED_TRIANGLE", "10 1500")),
            "",
            "girder",
            1);
    assertThat(steps)
        .filteredOn(step -> step.title().contains("DISTRIBUTED_TRIANGLE"))
        .singleElement()
        .asString()
        .contains("w(1500 mm) = 10 kN/m", "W = 30 kN");
  }
}
