package org.honegumi.building.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Girders along their length, and with their slabs. */
class BeamSectionTest {
  private static final String STEPPED = concrete("", straight(800), straight(600), straight(700));
  private static final String H600 = "<StbSecSteelBeamStraight shape='H600'/>";

  @Test
  void teeBeam() {
    CrossSection section =
        Sample.prismatic(
            new Sample(
                    Sample.girder("RC", "thickness_add_top='10' thickness_add_left='20'", ""),
                    concrete("", straight(800)))
                .girder());
    assertThat(section.concreteWeight()).isCloseTo(24e-6 * 420 * 810, within(1e-9));
    // Web 320,000 mm² at 400 and outstands 180,000 at 725: the centroid is at 517.
    double byHand =
        400 * 512e6 / 12 + 1200 * 3.375e6 / 12 + 320_000.0 * 117 * 117 + 180_000.0 * 208 * 208;
    assertThat(section.iyWith(new SlabFlange(1600, 150, 0, Sample.E21)))
        .isCloseTo(byHand, withinPercentage(1e-4));
    // Twice the outstands at half the modulus are the same slab.
    assertThat(section.iyWith(new SlabFlange(2800, 150, 0, Sample.E21 / 2)))
        .isCloseTo(byHand, withinPercentage(1e-4));
    assertThat(section.iyWith(new SlabFlange(1600, 0, 0, 0))).isEqualTo(section.properties().iy());
  }

  @Test
  void steelBeamIsTheMeanOfCompositeAndBare() {
    CrossSection section =
        Sample.prismatic(new Sample(Sample.girder("S", "", ""), steel(H600)).girder());
    // At n = 10 the slab is 15,000 mm² at 50 from the top, and the steel is at 100 + 75 + 300.
    double g = (15_000 * 50 + 16_600 * 475) / 31_600.0;
    double composite =
        150 * 1e6 / 12
            + 15_000 * Math.pow(g - 50, 2)
            + Sample.H600_STRONG
            + 16_600 * Math.pow(475 - g, 2);
    assertThat(section.iyWith(new SlabFlange(1500, 100, 75, 20_500)))
        .isCloseTo((composite + Sample.H600_STRONG) / 2, withinPercentage(1e-6));
  }

  @Test
  void stepsCountFromTheReferencePoint() {
    Sample sample =
        new Sample(
            Sample.girder("RC", "offset_start_X='300'", switches("Concrete", 1000, 4500)), STEPPED);
    assertThat(Sample.depths(sample.girder()))
        .containsExactly("0-1300:800", "1300-4800:600", "4800-6000:700");
    assertThat(sample.codes()).isEmpty();
  }

  @Test
  void haunchBecomesSteps() {
    Sample sample =
        new Sample(
            Sample.girder("RC", "", switches("Concrete", 1200)),
            concrete("", taper(1000, 600), straight(600)));
    assertThat(Sample.depths(sample.girder()))
        .containsExactly(
            "0-300:950", "300-600:850", "600-900:750", "900-1200:650", "1200-6000:600");
  }

  @Test
  void steelTaper() {
    Sample sample =
        new Sample(
            Sample.girder("S", "", ""),
            steel("<StbSecSteelBeamTaper start_shape='H600' end_shape='H400'/>"));
    assertThat(Sample.depths(sample.girder()))
        .containsExactly("0-1500:575", "1500-3000:525", "3000-4500:475", "4500-6000:425");
  }

  @Test
  void haunchOfNoLengthAndSliversVanish() {
    Sample sample =
        new Sample(
            Sample.girder("RC", "offset_start_X='300'", switches("Concrete", 0, 5670)),
            concrete("", taper(1000, 600), straight(600), straight(900)));
    assertThat(Sample.depths(sample.girder())).containsExactly("0-6000:600");
  }

  @Test
  void shortTaperKeepsFewerSteps() {
    Sample sample =
        new Sample(
            Sample.girder("RC", "", switches("Concrete", 120)),
            concrete("", taper(1000, 600), straight(600)));
    assertThat(sample.girder().orElseThrow().segments())
        .extracting(Segment::to)
        .containsExactly(60.0, 120.0, 6000.0);
  }

  @Test
  void equalPartsNeedNoSwitch() {
    Sample sample = new Sample(Sample.girder("S", "", ""), steel(H600, H600, H600));
    assertThat(Sample.depths(sample.girder())).containsExactly("0-6000:600");
    assertThat(sample.codes()).isEmpty();
  }

  @Test
  void missingSwitchesAreSuppliedWithAWarning() {
    Sample sample = new Sample(Sample.girder("RC", "", ""), STEPPED);
    assertThat(Sample.depths(sample.girder()))
        .containsExactly("0-1500:800", "1500-4500:600", "4500-6000:700");
    assertThat(sample.codes()).containsExactly("building.switch-missing");
  }

  @ParameterizedTest
  @CsvSource({"4000, 2000", "1000, 7000", "-500, 3000"})
  void switchesOutOfOrderAreAnError(int first, int second) {
    Sample sample =
        new Sample(Sample.girder("RC", "", switches("Concrete", first, second)), STEPPED);
    assertThat(sample.girder()).isEmpty();
    assertThat(sample.codes()).containsExactly("building.switch-order");
  }

  @ParameterizedTest
  @CsvSource({"OUT, IN, 800, 700", "IN, OUT, 700, 800", "IN, IN, 700, 700", "OUT, OUT, 800, 800"})
  void outerAndInnerEnds(String start, String end, int startDepth, int endDepth) {
    Sample sample =
        new Sample(
            Sample.girder(
                "RC",
                "section_io_start='%s' section_io_end='%s'".formatted(start, end),
                switches("Concrete", 1000, 4500)),
            concrete("isOutin='true'", straight(800), straight(600), straight(700)));
    assertThat(Sample.depths(sample.girder()))
        .containsExactly("0-1000:" + startDepth, "1000-4500:600", "4500-6000:" + endDepth);
  }

  @Test
  void encasedBeamChangesWithItsConcreteAndWithItsSteel() {
    Sample sample =
        new Sample(
            Sample.girder("SRC", "", switches("Concrete", 2000) + switches("Steel", 1000)),
            "<StbSecBeam_SRC id='1' name='G1'>"
                + numbered("StbSecFigureBeam_SRC", straight(900), straight(800))
                + "<StbSecSteelFigureBeam_SRC>"
                + numbered(
                    "StbSecSteelBeam_SRC_Shape", H600, "<StbSecSteelBeamStraight shape='H400'/>")
                + "</StbSecSteelFigureBeam_SRC></StbSecBeam_SRC>");
    assertThat(Sample.depths(sample.girder()))
        .containsExactly("0-1000:900", "1000-2000:900", "2000-6000:800");
    CrossSection middle = sample.girder().orElseThrow().segments().get(1).section();
    assertThat(middle.steelWeight()).isCloseTo(77e-6 * 11_600, within(1e-9));
    assertThat(middle.concreteWeight()).isCloseTo(24e-6 * (360_000 - 11_600), within(1e-9));
  }

  private static String straight(int depth) {
    return "<StbSecBeamStraight width='400' depth='" + depth + "'/>";
  }

  private static String taper(int from, int to) {
    return "<StbSecBeamTaper start_width='400' end_width='400' start_depth='"
        + from
        + "' end_depth='"
        + to
        + "'/>";
  }

  private static String concrete(String attributes, String... parts) {
    return "<StbSecBeam_RC id='1' name='G1' "
        + attributes
        + ">"
        + numbered("StbSecFigureBeam_RC", parts)
        + "</StbSecBeam_RC>";
  }

  static String steel(String... parts) {
    return "<StbSecBeam_S id='1' name='G1'><StbSecSteelFigureBeam_S>"
        + numbered("StbSecSteelBeam_S_Shape", parts)
        + "</StbSecSteelFigureBeam_S></StbSecBeam_S>";
  }

  private static String numbered(String element, String... parts) {
    StringBuilder xml = new StringBuilder();
    for (int i = 0; i < parts.length; i++) {
      xml.append("<" + element + " order='" + (i + 1) + "'>" + parts[i] + "</" + element + ">");
    }
    return xml.toString();
  }

  private static String switches(String material, int... distances) {
    StringBuilder xml = new StringBuilder();
    for (int i = 0; i < distances.length; i++) {
      xml.append(
          "<StbGirder"
              + material
              + "Switch order='"
              + (i + 1)
              + "' distance='"
              + distances[i]
              + "'/>");
    }
    return xml.toString();
  }
}
