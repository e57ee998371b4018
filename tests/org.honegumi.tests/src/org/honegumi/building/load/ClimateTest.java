package org.honegumi.building.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.load.CalText.assertApplied;
import static org.honegumi.building.load.CalText.conditions;

import java.util.stream.Stream;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.design.Snow;
import org.honegumi.design.WindPressure;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.StbAnaLoadCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Snow and wind by Articles 86 and 87, on towers of 6 m by 4 m with storeys of 4 m. */
class ClimateTest {
  private static final String SNOW = "<StbCalSnowCondition unit_weight='2e-6' snow_depth='400'/>";
  private static final String WIND =
      "<StbCalWindCondition roughness='DIVISION3' wind_speed='34000' height='8000'/>";

  /** Er = 1.7·(H/ZG)^α, and q = 0.6·Er²·Gf·34². */
  @ParameterizedTest
  @CsvSource({
    // 1.7·0.08^0.1 = 1.32056; Gf = 1.9333
    "CATEGORY_1, 20, 2338.5",
    // 1.7·(1/7)^0.15 = 1.26965; Gf = 2.0
    "CATEGORY_2, 50, 2236.2",
    // 1.7·(1/90)^0.2 = 0.69120; Gf = 2.5
    "CATEGORY_3, 3, 828.4",
    // 1.7·(1/22)^0.27 = 0.73790; Gf = 2.7
    "CATEGORY_4, 25, 1019.7"
  })
  void theVelocityPressureFollowsTheNotification(
      WindPressure category, double height, double expected) {
    assertThat(category.velocityPressure(1000 * height, 34_000) * 1e6)
        .isCloseTo(expected, within(0.1));
  }

  @Test
  void windLoadsEachFloorAtTheMiddleOfItsWidth() {
    // q = 0.6·(1.7·(8/450)^0.2)²·2.5·34² = 999.77 N/m². ∫kz dz = 5·0.625^0.4 + (8 −
    // 5·0.625^0.4)/1.4
    // = 6.89802 m, so a metre of width takes (0.8·6.89802 + 0.4·8)·q = 8.71641 kN.
    Solved solved = Solved.of(Sketch.tower(2).calData(conditions(WIND)));
    double[] alongX = solved.result("WX").applied();
    double[] alongY = solved.result("WY").applied();
    assertThat(alongX[0]).isCloseTo(4 * 8716.4, within(1.0));
    assertThat(alongY[1]).isCloseTo(6 * 8716.4, within(1.0));
    assertThat(-alongX[5] / alongX[0]).isCloseTo(2000, within(1e-6));
    assertThat(alongY[5] / alongY[1]).isCloseTo(3000, within(1e-6));
  }

  @Test
  void aGivenPressureIsReducedAndReachesAParapetAndTheRoof() {
    // H is under Zb, so Cf = 1.2. q = 0.5 kN/m² on 4 m by 5 m: 4.8 kN at the base and 7.2 kN at 4
    // m.
    String wind =
        "<StbCalWindCondition roughness='DIVISION3' wind_speed='34000' height='4000' velocity_pressure='0.001' reduction_coefficient='0.5'/>";
    Solved solved =
        Solved.of(
            Sketch.tower(1).calData(conditions(wind)),
            "option wind_parapet 1 m\noption roof_suction 1.0");
    assertApplied(solved, "WX", 12, 0, 0, 0, 28.8, -24);
    assertApplied(solved, "WR", 0, 0, 12);
    assertThat(solved.weight("G+P") - solved.weight("G+P-WX+WR")).isCloseTo(12_000, within(1e-6));
  }

  @Test
  void aSkewCaseHasItsOwnWindAndBothSenses() {
    // At 45° the plan is 10/√2 m wide, so each component is 5 m of wind.
    String skew =
        "<StbCalLoadCase id='1' category='ANALYSIS' kind='WINDLOAD' name='W45' direction='-225'/>";
    Solved solved = Solved.of(Sketch.tower(2).calData(conditions(WIND) + CalText.load(skew, "")));
    assertThat(solved.result("G+P-W45").applied()[1]).isCloseTo(-5 * 8716.4, within(1.0));
  }

  @Test
  void eachOfTwoTowersInLineTakesTheWind() {
    Sketch towers = Sketch.tower(2);
    for (int z = 4000; z <= 8000; z += 4000) {
      Vector3[] corners =
          Stream.of(Sketch.bay(z))
              .map(corner -> corner.plus(at(20_000, 0, 0)))
              .toArray(Vector3[]::new);
      towers.frameUnder(corners).slab("", corners);
    }
    assertThat(Solved.of(towers.calData(conditions(WIND))).result("WX").applied()[0])
        .isCloseTo(8 * 8716.4, within(1.0));
  }

  @Test
  void snowLiesOnWhatIsOpenToTheSky() {
    // 0.8 kN/m² on the 12 m² of the upper roof and on the 12 m² that it leaves open.
    Vector3[] half = {at(0, 0, 8000), at(3000, 0, 8000), at(3000, 4000, 8000), at(0, 4000, 8000)};
    Solved solved =
        Solved.of(
            Sketch.tower(1)
                .story("3F", 8000, "ROOF")
                .frameUnder(half)
                .slab("", half)
                .calData(conditions(SNOW)));
    assertApplied(solved, "S", 0, 0, -19.2);
    assertThat(solved.warning("building.roof-in-part")).contains("StbSlab 1");
    assertApplied(
        Solved.of(Sketch.tower(3).calData(conditions(SNOW)), "option snow_factor 1.5 on slabs"),
        "S",
        0,
        0,
        -28.8,
        -57.6,
        86.4);
  }

  @Test
  void aRoofOfBeamsAloneIsWarnedOf() {
    Sketch bare = Sketch.tower(1).story("RF", 8000, "ROOF").frameUnder(Sketch.bay(8000));

    assertThat(Solved.of(bare.calData(conditions(SNOW))).warning("building.roof-without-slab"))
        .contains("StbGirder 5")
        .doesNotContain("StbGirder 4");
  }

  @Test
  void snowSlidesOffASlope() {
    assertThat(Snow.roofShapeFactor(Math.toRadians(40))).isCloseTo(Math.sqrt(0.5), within(1e-12));
    assertThat(Snow.roofShapeFactor(Math.toRadians(61))).isZero();
  }

  @Test
  void theCombinationsAreThoseOfArticle82() {
    Sketch tower = Sketch.tower(1).calData(conditions(WIND + SNOW));
    Solved general = Solved.of(tower);
    assertThat(general.building().model().getStbAnaLoadCases().getStbAnaLoadCase())
        .extracting(StbAnaLoadCase::getName)
        .containsExactly(
            "G", "P", "KX", "KY", "S", "WX", "WY", "G+P", "G+P+KX", "G+P-KX", "G+P+KY", "G+P-KY",
            "G+P+S", "G+P+WX", "G+P-WX", "G+P+WY", "G+P-WY");

    Solved heavy = Solved.of(tower, "option heavy_snow on");
    assertThat(heavy.building().loads().combinations())
        .filteredOn(it -> it.duration() == Duration.LONG_TERM)
        .extracting(DesignCombination::name)
        .containsExactly("G+P", "G+P+0.7S");
    assertThat(heavy.weight("G+P+0.35S-KY") - heavy.weight("G+P"))
        .isCloseTo(0.35 * 19_200, within(1e-6));
    assertThat(heavy.result("KX").applied()[0] - general.result("KX").applied()[0])
        .isCloseTo(0.2 * 0.35 * 19_200, within(1e-6));
  }
}
