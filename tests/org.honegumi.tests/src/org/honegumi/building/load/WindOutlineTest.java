package org.honegumi.building.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.Sketch.bay;
import static org.honegumi.building.load.CalText.assertApplied;
import static org.honegumi.building.load.CalText.conditions;

import java.util.stream.Stream;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.frame.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the wind meets. With q = 1 kN/m² and H under Zb, each m² takes 1.2 kN. */
class WindOutlineTest {
  private static final String WIND =
      conditions(
          "<StbCalWindCondition roughness='DIVISION3' wind_speed='34000' height='4000' velocity_pressure='0.001'/>");

  /** Only rafters join the eaves. As a wall up to the ridge, it is 5 m high. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTwoSidesOfAGableAreOneBuilding(boolean ridgeIsAStorey) {
    Vector3[] eaves = bay(4000);
    Vector3 near = at(0, 2000, 5000);
    Vector3 far = at(6000, 2000, 5000);
    Sketch hall = new Sketch().story("1F", 0, "GENERAL").story("RF", 4000, "GENERAL");
    if (ridgeIsAStorey) {
      hall.story("Ridge", 5000, "ROOF");
    }
    for (int i = 0; i < 4; i++) {
      hall.column(bay(0)[i], eaves[i], 1, "").girder(eaves[i], i % 3 == 0 ? near : far, 1, "");
    }
    hall.girder(eaves[0], eaves[1], 1, "")
        .girder(eaves[3], eaves[2], 1, "")
        .girder(near, far, 1, "")
        .slab("", eaves[0], eaves[1], far, near)
        .slab("", near, far, eaves[2], eaves[3]);
    Solved solved = Solved.of(hall.calData(WIND));

    assertApplied(solved, "WX", 1.2 * 4 * 5, 0, 0);
    assertApplied(solved, "WY", 0, 1.2 * 6 * 5, 0);
  }

  @Test
  void aShedIsAsWideAsItsColumnsStand() {
    Vector3[] roof = {at(0, 0, 4000), at(6000, 0, 4000), at(6000, 4000, 5000), at(0, 4000, 5000)};
    Sketch shed = new Sketch().story("1F", 0, "GENERAL").story("RF", 4000, "ROOF").slab("", roof);
    for (int i = 0; i < 4; i++) {
      shed.column(bay(0)[i], roof[i], 1, "").girder(roof[i], roof[(i + 1) % 4], 1, "");
    }

    // 4 m by 3 m at the level of 4 m, and 4 m by 2 m on the ground.
    assertApplied(Solved.of(shed.calData(WIND)), "WX", 24, 0, 0, 0, 14.4 * 4, -24 * 2);
  }

  @Test
  void aMezzanineDoesNotNarrowItsHall() {
    Vector3[] roof = {
      at(0, 0, 8000), at(20_000, 0, 8000), at(20_000, 20_000, 8000), at(0, 20_000, 8000)
    };
    Vector3[] mezzanine =
        Stream.of(bay(4000)).map(it -> it.plus(at(2000, 2000, 0))).toArray(Vector3[]::new);
    Sketch hall =
        new Sketch()
            .story("1F", 0, "GENERAL")
            .story("MF", 4000, "GENERAL")
            .story("RF", 8000, "ROOF")
            .slab("", roof)
            .frameUnder(mezzanine)
            .slab("", mezzanine);
    for (int i = 0; i < 4; i++) {
      hall.column(roof[i].minus(at(0, 0, 8000)), roof[i], 1, "")
          .girder(roof[i], roof[(i + 1) % 4], 1, "");
    }

    // 20 m by 8 m, with its centre 4 m up and 10 m across.
    assertApplied(Solved.of(hall.calData(WIND)), "WX", 192, 0, 0, 0, 192 * 4, -192 * 10);
  }

  @Test
  void aLowerRoofHasItsParapetToo() {
    Vector3[] half = {at(0, 0, 8000), at(3000, 0, 8000), at(3000, 4000, 8000), at(0, 4000, 8000)};
    Sketch stepped = Sketch.tower(1).story("3F", 8000, "ROOF").frameUnder(half).slab("", half);
    Solved solved = Solved.of(stepped.calData(WIND), "option wind_parapet 1 m");

    assertApplied(solved, "WY", 0, 1.2 * (3 * 9 + 3 * 5), 0);
    assertApplied(solved, "WX", 1.2 * 4 * 9, 0, 0);
  }

  @Test
  void aPlaneFrameSaysThatItCatchesNoWind() {
    Sketch portal =
        new Sketch()
            .column(bay(0)[0], bay(4000)[0], 1, "")
            .column(bay(0)[1], bay(4000)[1], 1, "")
            .girder(bay(4000)[0], bay(4000)[1], 1, "");

    assertThat(Solved.of(portal.calData(WIND)).warning("building.no-wind")).contains("WX");
  }

  @Test
  void valuesInOtherUnitsAreWarnedOf() {
    Solved solved =
        Solved.of(
            Sketch.tower(3)
                .calData(
                    conditions(
                        "<StbCalWindCondition roughness='DIVISION3' wind_speed='34000' height='12'/><StbCalSnowCondition unit_weight='2e-6' snow_depth='30'/>")));

    assertThat(solved.warning("building.wind-height")).contains("0.012 m", "12 m");
    assertThat(solved.warning("building.unusual-snow")).contains("20 N/m²", "3 cm");
  }
}
