package org.honegumi.building.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.honegumi.building.Sketch.at;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.frame.CaseResult;
import org.honegumi.frame.LineElement;
import org.honegumi.frame.Vector3;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IsolatorsTest {
  /** G·A/Tr = 0.4 × 500,000 / 160 = 1250 N/mm. */
  private static final String RUBBER =
      "area='500000' diameter_outer='800' G='0.4' thickness='160' pressure_reference='15'";

  private static final String NATURAL =
      "weight='8000' stiffness_vertical='3e6'><StbCalNRBProperty " + RUBBER + "/>";
  private static final Map<String, String> KINDS =
      Map.of(
          "NRB",
          RUBBER,
          "HDR",
          RUBBER + " type_performance='x'",
          "LRB",
          RUBBER + " type_performance='x' area_plug='6000'",
          "TRB",
          RUBBER + " type_performance='x' tin_plug_area='6000'",
          "SDRB",
          RUBBER
              + " strength='SN490B' stiffness_damper='6000' strength_yield_damper='100000' gradient_damper='0.02'",
          "ESB",
          RUBBER + " friction_coefficient='0.02' area_slipmetal='400000'",
          "RSB",
          "friction_coefficient='0.035' area_slipmetal='60000'",
          "CSB",
          "friction_coefficient='0.05' diameter_slipmetal='200' spherical_radius_slipmetal='4000'",
          "CSLB",
          "length_rail='1000' friction_coefficient='0.01'",
          "CLB",
          "length_rail='1000'");

  private static Sketch on(String kind, String figures, String ratio) {
    String property =
        "weight='0' %s><StbCal%sProperty %s/>".formatted(figures, kind, KINDS.get(kind));
    return Rigs.onIsolators("", property, ratio);
  }

  /** At δ = 200 mm unless an option says otherwise. N is 2000 kN where the option column has it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          NRB | | | | 1250
          NRB | stiffness_equivalent='1300' | ratio_stiffness='1.2' | | 1560
          NRB | | | isolator_secant 0.9 kN/mm | 900
          # 700 + 50000/200; below the knee; 1.2 × 700 + 0.8 × 250; 1250 + 250
          LRB | stiffness_1st='9000' stiffness_2nd='700' intercept_load='50000' | | | 950
          LRB | stiffness_1st='9000' stiffness_2nd='700' intercept_load='50000' | | isolation_displacement 5 mm | 9000
          LRB | stiffness_2nd='700' intercept_load='50000' | ratio_stiffness='1.2' ratio_yield_strength='0.8' | | 1040
          LRB | intercept_load='50000' | | | 1500
          # 425 + 42000/200; 1050 + 228000/200
          HDR | stiffness_1st='3360' stiffness_2nd='425' intercept_load='42000' | | | 635
          HDR | stiffness_equivalent='684' | | | 684
          TRB | stiffness_1st='118000' stiffness_2nd='1050' intercept_load='228000' | | | 2190
          # 1250 + 120 + 98000/200; 1250 + 240 + 49000/200
          SDRB | | | | 1860
          SDRB | | ratio_stiffness_damping='2' ratio_yield_strength_damping='0.5' | | 1735
          # 0.02 × 15 × 500000/200; 0.02 × 2e6/200; the rubber, before it slides
          ESB | | | | 750
          ESB | | | N | 200
          ESB | | | isolation_displacement 10 mm | 1250
          # 2 × 0.035 × 2e6/200; 2e6/4000 + 0.05 × 2e6/200; 250 + 500; 0.01 × 2e6/200; 8000/200
          RSB | | ratio_friction_coefficient='2' | N | 700
          CSB | | | N | 1000
          CSB | stiffness_2nd='250' | | N | 750
          CSLB | | | N | 100
          CLB | intercept_load='8000' | | | 40
          """)
  void secantStiffness(
      String kind,
      @Nullable String figures,
      @Nullable String ratio,
      @Nullable String option,
      double expected) {
    String script =
        option == null ? "" : "option " + option.replaceAll("^N$", "isolator_axial_force 2000 kN");
    Solved solved =
        Solved.of(on(kind, Objects.toString(figures, ""), Objects.toString(ratio, "")), script);
    assertThat(solved.building().frame().devices().isolation().getFirst().secant())
        .isCloseTo(expected, within(1e-9));
    assertThat(Rigs.solvedShearStiffness(solved, "KX", first(solved), 500))
        .isCloseTo(expected, withinPercentage(1e-4));
  }

  /** μ = 0.04 and N = 2000 kN give Qd/δ = 400 N/mm, whatever friction the file states. */
  @ParameterizedTest
  @CsvSource({"RSB, 400", "ESB, 400", "CSLB, 400", "CLB, 400", "CSB, 900"})
  void aGivenFrictionOutranksTheFiles(String kind, double expected) {
    // A pendulum adds N/R = 500 N/mm.
    Solved solved =
        Solved.of(
            on(kind, "intercept_load='8000'", ""),
            "option isolator_friction 0.04\noption isolator_axial_force 2000 kN");
    assertThat(Rigs.solvedShearStiffness(solved, "KX", first(solved), 500))
        .isCloseTo(expected, withinPercentage(1e-4));
  }

  @Test
  void aGivenFrictionNeedsAnAxialForce() {
    assertThat(Rigs.errors(on("CLB", "intercept_load='8000'", ""), "option isolator_friction 0.04"))
        .containsExactly("building.isolator-axial-force");
  }

  @Test
  void passesTheMomentOfItsShearFromTheMiddleOfTheBearing() {
    // The bearing fills 0 to 600 of the 1000 mm, so the arms are 300 and 700.
    Solved solved = Solved.of(Rigs.onIsolators("offset_end_Z='-400'", NATURAL, ""));
    double[] forces = solved.result("KX").globalEndForces(first(solved));
    assertThat(forces[6]).isCloseTo(solved.result("KX").applied()[0] / 4, withinPercentage(1e-4));
    assertThat(forces[4] / forces[6]).isCloseTo(-300, within(1e-6));
    assertThat(forces[10] / forces[6]).isCloseTo(-700, within(1e-6));
    assertThat(solved.warning("building.isolation-secant")).contains("200 mm");
  }

  @Test
  void withoutMomentItIsASpringBetweenItsNodes() {
    Solved solved = Solved.of(Rigs.onIsolators("", NATURAL, ""), "option isolator_moment off");
    CaseResult result = solved.result("KX");
    int top = solved.building().frame().devices().isolation().getFirst().top().id();
    assertThat(result.displacement(top)[0])
        .isCloseTo(result.applied()[0] / (4 * 1250), withinPercentage(1e-4));
  }

  @Test
  void heldIsARatioOfTheSecantStiffness() {
    Solved solved =
        Solved.of(Rigs.onIsolators("number='2'", NATURAL, ""), "option isolation_stiffness held");
    assertThat(Rigs.solvedShearStiffness(solved, "KX", first(solved), 500))
        .isCloseTo(2 * 1000 * 1250, withinPercentage(1e-4));
    assertThat(solved.building().frame().devices().isolation().getFirst().secant())
        .isCloseTo(2500, within(1e-9));
  }

  @Test
  void pedestalsAreInSeriesAndWeigh() {
    Solved solved = Solved.of(Rigs.onIsolators(Rigs.pieces(1, 300), NATURAL, ""));
    // Fc24 has E = 22,669: 1/K = 1/3e6 + 600/(22669 × 360000) = 4.06855e-7.
    CaseResult dead = solved.result("G");
    LineElement link = first(solved);
    assertThat(dead.globalEndForces(link)[8] / dead.displacement(link.endNode())[2])
        .isCloseTo(1 / 4.06855e-7, withinPercentage(1e-3));
    // 8000 + 2 × 24e-6 × 360000 × 300 = 13,184 N each.
    double bare = Solved.of(on("NRB", "", "")).weight("G");
    assertThat(solved.weight("G") - bare).isCloseTo(4 * 13184, within(1e-3));
  }

  @Test
  void halfOfTheBearingsWeightIsShaken() {
    double bare = Solved.of(on("NRB", "", "")).result("KX").applied()[0];
    double heavy = Solved.of(Rigs.onIsolators("", NATURAL, "")).result("KX").applied()[0];
    // C0 × 4 × 8000 / 2
    assertThat(heavy - bare).isCloseTo(3200, within(1e-3));
  }

  @Test
  void onePedestalFollowsFromTheHeightOfTheBearing() {
    Sketch sketch =
        Rigs.onIsolators(
            Rigs.pieces(1, 200).replace("connection_length_end='200.0'", ""), NATURAL, "");
    assertThat(Rigs.errors(sketch, "")).containsExactly("building.device-option-missing");
    Solved solved = Solved.of(sketch, "option isolator_height 300 mm");
    double[] forces = solved.result("KX").globalEndForces(first(solved));
    assertThat(forces[4] / forces[6]).isCloseTo(-350, within(1e-6));
  }

  @Test
  void refusesWhatItCannotKnow() {
    Sketch product =
        Rigs.onIsolators("", "", "")
            .replacing(
                "<StbSecSpecificationIsolatingDevice/>",
                "<StbSecProductIsolatingDevice><StbSecIsolatingDeviceNRB product_code='X' release_time='2020-01-01'/></StbSecProductIsolatingDevice>");
    assertThat(Rigs.errors(product, "")).containsExactly("building.isolator");
    assertThat(Rigs.errors(Rigs.onIsolators("", "", ""), "")).containsExactly("building.isolator");
    assertThat(Rigs.errors(on("LRB", "", ""), ""))
        .containsExactly("building.isolator-without-curve");
    assertThat(Rigs.errors(on("RSB", "", ""), "")).containsExactly("building.isolator-axial-force");
    assertThat(Rigs.errors(on("NRB", "", "ratio_stiffness='0'"), ""))
        .containsExactly("building.device-not-positive");
    assertThat(Rigs.errors(Rigs.onIsolators(Rigs.pieces(1, 600), NATURAL, ""), ""))
        .containsExactly("building.device-too-short");
    assertThat(Rigs.errors(on("NRB", "", ""), "support pinned on nodes at story \"PIT\""))
        .containsExactly("building.device-end-turns");
  }

  @Property(tries = 8, seed = "4", shrinking = ShrinkingMode.OFF)
  void turningTheBuildingChangesNoShear(@ForAll @DoubleRange(min = 0, max = 359) double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    Vector3[] turned =
        Stream.of(Sketch.bay(0))
            .map(it -> at(cos * it.x() - sin * it.y(), sin * it.x() + cos * it.y(), 0))
            .toArray(Vector3[]::new);
    String pedestals = Rigs.pieces(2, 300);
    String held = "option isolation_stiffness held";
    Solved plain = Solved.of(Rigs.onIsolators(pedestals, NATURAL, ""), held);
    Sketch sketch =
        Rigs.onIsolators(turned, pedestals + "rotate='" + degrees + "'", NATURAL, "")
            .replacing("<StbColumn ", "<StbColumn rotate='" + degrees + "' ");
    Solved solved = Solved.of(sketch, held);
    Vector3 expected = Vector3.of(plain.result("G").globalEndForces(first(plain)), 0);
    Vector3 found = Vector3.of(solved.result("G").globalEndForces(first(solved)), 0);
    assertThat(Math.abs(expected.x())).isGreaterThan(100);
    assertThat(cos * found.x() + sin * found.y()).isCloseTo(expected.x(), within(1e-3));
    assertThat(cos * found.y() - sin * found.x()).isCloseTo(expected.y(), within(1e-3));
  }

  private static LineElement first(Solved solved) {
    return Rigs.elements(solved, "StbIsolatingDevice", 1).getFirst();
  }
}
