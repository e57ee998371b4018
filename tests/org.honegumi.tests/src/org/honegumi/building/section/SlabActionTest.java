package org.honegumi.building.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.honegumi.building.Sketch.at;

import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.design.SectionProperties;
import org.honegumi.frame.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Girder 1 of the tower is 400 × 700 and spans 6 m with a = 3.6 m, so ba = 0.1·l = 600. */
class SlabActionTest {
  private static final double BARE = 400 * 343e6 / 12;

  /** Worked example, girder 1-2: (0.5 − 0.6 × 2.5/6) × 2.5 × 3/6 = 0.3125 beside 0.5. */
  @Test
  void halfOfANarrowBayHasNoSlab() {
    Sketch sketch =
        wideFrame(6000, 3000)
            .beam(at(3000, 0, 4000), at(3000, 3000, 4000))
            .slab("", bay(0, 3000, 0, 3000));
    assertThat(Hand.result(sketch, "", 1, "b")).isCloseTo(812.5, within(1e-6));
  }

  /** Worked example, girder 2-3: 0.1 × 5 × 2.5/5 = 0.25 beside 0.5. */
  @Test
  void slabOfNoThicknessIsAVoid() {
    Sketch sketch =
        wideFrame(5000, 6000)
            .beam(at(2500, 0, 4000), at(2500, 6000, 4000))
            .slab("", bay(0, 2500, 0, 6000));
    sketch
        .member(
            "Slab",
            "id_section='2' kind_structure='RC' kind_slab='NORMAL' isFoundation='false'",
            sketch.order(bay(2500, 5000, 0, 6000)))
        .section(
            """
            <StbSecSlab_RC id="2" name="S0"><StbSecSlab_RC_Conventional><StbSecFigureSlab_RC_Conventional>
            <StbSecSlab_RC_ConventionalStraight depth="0"/>
            </StbSecFigureSlab_RC_Conventional></StbSecSlab_RC_Conventional></StbSecSlab_RC>
            """);
    assertThat(Hand.result(sketch, "", 1, "b")).isCloseTo(750, within(1e-6));
  }

  /** Worked example, girder 5-8: 0.6 × (3 + 1)/6 = 0.4 on one side and 0.6 on the other. */
  @Test
  void openingOnOneOfTwoSides() {
    Sketch sketch =
        opened(wideFrame(6000, 5000).slab("", bay(0, 6000, 0, 5000)), 3000, 0, 2000, 2000);
    sketch
        .column(at(0, -5000, 0), at(0, -5000, 4000), 1, "")
        .column(at(6000, -5000, 0), at(6000, -5000, 4000), 1, "")
        .girder(at(0, -5000, 4000), at(6000, -5000, 4000), 1, "")
        .girder(at(0, -5000, 4000), at(0, 0, 4000), 1, "")
        .girder(at(6000, -5000, 4000), at(6000, 0, 4000), 1, "")
        .slab("", bay(0, 6000, -5000, 0));
    assertThat(Hand.result(sketch, "", 1, "b")).isCloseTo(1500, within(1e-6));
    // 500 × 700³/12 + 1000 × 150³/12 + 105,000 × 275²
    assertThat(Hand.girder(sketch, "").iy()).isCloseTo(2.25135417e10, withinPercentage(1e-6));
  }

  /** Worked example, girder 8-9. The opening is 4 m from girder 3, which keeps all its width. */
  @Test
  void openingCountsOnlyWithinTheEffectiveWidth() {
    Sketch sketch =
        opened(wideFrame(5000, 6000).slab("", bay(0, 5000, 0, 6000)), 1000, 0, 2500, 2000);
    assertThat(Hand.result(sketch, "", 1, "b")).isCloseTo(750, within(1e-6));
    assertThat(Hand.result(sketch, "", 3, "b")).isCloseTo(1000, within(1e-6));
  }

  /** Two girders of 3 m in line are one span of 6 m, unless a column stands between them. */
  @ParameterizedTest
  @CsvSource({"false, 1000", "true, 700"})
  void continuousGirders(boolean column, double width) {
    Sketch sketch =
        storey()
            .girder(at(0, 0, 4000), at(3000, 0, 4000), 1, "")
            .girder(at(3000, 0, 4000), at(6000, 0, 4000), 1, "");
    Vector3[] corners = Sketch.bay(4000);
    for (int i = 0; i < 4; i++) {
      sketch.column(corners[i].minus(at(0, 0, 4000)), corners[i], 1, "");
      if (i > 0) {
        sketch.girder(corners[i], corners[(i + 1) % 4], 1, "");
      }
    }
    if (column) {
      sketch.column(at(3000, 0, 0), at(3000, 0, 4000), 1, "");
    }
    assertThat(Hand.result(sketch.slab("", corners), "", 1, "b")).isCloseTo(width, within(1e-6));
  }

  /** An overhang of 1 m: a = 2 m, so ba = (0.5 − 0.2) × 2000 = 600. */
  @ParameterizedTest
  @CsvSource({"on, 1200", "off, 600"})
  void cantileverSlabByOption(String value, double outstand) {
    Sketch sketch = Sketch.tower(1).slab("kind_slab='CANTI'", bay(0, 6000, -1200, 0));
    assertThat(Hand.girder(sketch, "option cantilever_slab_stiffness " + value).iy())
        .isCloseTo(Hand.tee(400, 700, outstand, 150), withinPercentage(1e-6));
  }

  @Test
  void secondSlabIsLoadOnly() {
    Solved single = Solved.of(Sketch.tower(1));
    Solved doubled = Solved.of(Sketch.tower(1).slab("", Sketch.bay(4000)));
    assertThat(doubled.stiffness("StbGirder", 1).properties().iy())
        .isCloseTo(Hand.tee(400, 700, 600, 150), withinPercentage(1e-6));
    assertThat(doubled.weight("G")).isGreaterThan(single.weight("G") + 60_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "option slab_stiffness off",
        "option double_slab on on slabs",
        "option slab_thickness 0 mm"
      })
  void slabLeftOutKeepsItsWeight(String script) {
    Solved solved = Solved.of(Sketch.tower(1), script);
    assertThat(solved.stiffness("StbGirder", 1).properties().iy())
        .isCloseTo(BARE, withinPercentage(1e-6));
    assertThat(solved.weight("G")).isCloseTo(Solved.of(Sketch.tower(1)).weight("G"), within(1e-3));
  }

  @Test
  void oneThicknessForTheBuilding() {
    SectionProperties solved = Hand.girder(Sketch.tower(1), "option slab_thickness 120 mm");
    assertThat(solved.iy()).isCloseTo(Hand.tee(400, 700, 600, 120), withinPercentage(1e-6));
    assertThat(solved.area()).isCloseTo(280_000, within(1e-6));
  }

  @Test
  void slabOfAnotherConcrete() {
    Sketch sketch =
        Sketch.tower(1).replacing("name=\"S1\"", "name=\"S1\" strength_concrete=\"Fc60\"");
    assertThat(Hand.girder(sketch, "").iy())
        .isCloseTo(Hand.tee(400, 700, 600 * Sample.E60 / Sample.E24, 150), withinPercentage(1e-4));
  }

  /** A second side along half the girder gives the mean of the two ratios. */
  @ParameterizedTest
  @CsvSource({"0, 1.4", "3000, 1.6", "6000, 1.8"})
  void givenRatios(double secondSide, double ratio) {
    Sketch sketch = Sketch.tower(1);
    if (secondSide > 0) {
      sketch.slab("kind_slab='CANTI'", bay(0, secondSide, -1200, 0));
    }
    String script =
        "option slab_stiffness ratio\noption slab_ratio_one_side 1.4\noption slab_ratio_both_sides 1.8";
    assertThat(Hand.girder(sketch, script).iy()).isCloseTo(ratio * BARE, withinPercentage(1e-6));
  }

  /** H 400 × 200 × 10 × 20 under b = 200 + 600, with g from the top of the slab. */
  @ParameterizedTest
  @CsvSource({
    "'', '', 0, true",
    "'', option deck_height 75 mm, 75, true",
    "'', option composite off, 0, false",
    "NONE, '', 0, false",
    "NONE, option composite on on girders, 0, true"
  })
  void compositeGirder(String inFile, String script, double deck, boolean composite) {
    Sketch sketch = storey();
    Vector3[] corners = Sketch.bay(4000);
    for (int i = 0; i < 4; i++) {
      sketch
          .column(corners[i].minus(at(0, 0, 4000)), corners[i], 3, "")
          .girder(
              corners[i], corners[(i + 1) % 4], 3, inFile.isEmpty() ? "" : "composite_beam='NONE'");
    }
    double bare = (200 * 64e6 - 190 * 46.656e6) / 12;
    double slab = Sample.E24 / 205_000 * 800 * 150;
    double steelAt = 150 + deck + 200;
    double g = (slab * 75 + 11_600 * steelAt) / (slab + 11_600);
    double full =
        slab * (150 * 150 / 12.0 + Math.pow(g - 75, 2)) + bare + 11_600 * Math.pow(g - steelAt, 2);
    assertThat(Hand.girder(sketch.slab("", corners), script).iy())
        .isCloseTo(composite ? (full + bare) / 2 : bare, withinPercentage(1e-4));
  }

  private static Sketch storey() {
    return new Sketch().story("1F", 0, "GENERAL").story("2F", 4000, "GENERAL");
  }

  /** With girders 500 wide, of which the first runs along X. */
  private static Sketch wideFrame(double x, double y) {
    return storey()
        .frameUnder(bay(0, x, 0, y))
        .replacing("width=\"400\" depth=\"700\"", "width=\"500\" depth=\"700\"");
  }

  private static Vector3[] bay(double x1, double x2, double y1, double y2) {
    return new Vector3[] {at(x1, y1, 4000), at(x2, y1, 4000), at(x2, y2, 4000), at(x1, y2, 4000)};
  }

  private static Sketch opened(Sketch sketch, double x, double y, double length, double width) {
    return sketch
        .member(
            "OpenArrangement",
            "id_section='1' kind_member='SLAB' id_member='1' position_X='%s' position_Y='%s' rotate='0'"
                .formatted(x, y),
            "")
        .section(
            "<StbSecOpen_RC id='1' name='O' length_X='%s' length_Y='%s'/>"
                .formatted(length, width));
  }
}
