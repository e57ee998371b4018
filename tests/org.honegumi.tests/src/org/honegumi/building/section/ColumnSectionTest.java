package org.honegumi.building.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.honegumi.design.SectionProperties;
import org.honegumi.stb.model.StbSecColumnSRC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns, whose y runs along the section's Y and whose z runs along its X. */
class ColumnSectionTest {
  private static final double N = 205_000 / Sample.E21;
  private static final double N_SHEAR = 79_000 * 2.4 / Sample.E21;

  @Test
  void rectangleWithAddedThickness() {
    CrossSection section =
        Sample.prismatic(
            new Sample(
                    Sample.column("RC", "thickness_add_start_X='20' thickness_add_end_Y='30'"),
                    concrete("<StbSecColumnRect width_X='800' width_Y='500'/>"))
                .column());
    assertThat(section.width()).isEqualTo(500);
    assertThat(section.depth()).isEqualTo(800);
    assertThat(section.properties().iy()).isCloseTo(500 * 512e6 / 12, within(1.0));
    assertThat(section.concreteWeight()).isCloseTo(24e-6 * 820 * 530, within(1e-9));
    assertThat(section.steelWeight()).isZero();
  }

  @Test
  void circleIsThickenedAllRound() {
    Sample sample =
        new Sample(
            Sample.column("RC", "thickness_add_start_X='50'"),
            concrete("<StbSecColumnCircle D='900'/>"));
    assertThat(Sample.prismatic(sample.column()).concreteWeight())
        .isCloseTo(6 * Math.PI, within(1e-9));
  }

  /**
   * ST-Bridge 2.1, 6.3, note 4: true, the default, lays the shape's reference direction along Y. By
   * 6.26.1 that is the direction of an H's depth.
   */
  @ParameterizedTest
  @CsvSource({
    "'', true",
    "isReferenceDirection=\"true\", true",
    "isReferenceDirection=\"false\", false"
  })
  void referenceDirectionRunsAlongY(String attribute, boolean webAlongY) {
    CrossSection section =
        Sample.prismatic(
            new Sample(
                    Sample.column("S", ""),
                    steel(attribute, "<StbSecSteelColumn_S_Same shape='H600'/>"))
                .column());
    assertThat(section.width()).isEqualTo(webAlongY ? 600 : 200);
    assertThat(section.properties().iz())
        .isCloseTo(webAlongY ? Sample.H600_STRONG : Sample.H600_WEAK, within(1.0));
    assertThat(section.properties().shearAreaY()).isEqualTo(webAlongY ? 6600 : 10_000);
    assertThat(section.steelWeight()).isCloseTo(77e-6 * Sample.H600_AREA, within(1e-9));
  }

  @Test
  void switchHeightsCountFromTheReferencePointOfTheirOwnEnd() {
    Sample sample =
        new Sample(
            Sample.column(
                "S",
                "offset_bottom_Z='-200' steel_switch_height_bottom='1200' steel_switch_heigth_top='900'"),
            steel(
                "isReferenceDirection='false'",
                """
                <StbSecSteelColumn_S_ThreeTypes pos="TOP" shape="H600"/>
                <StbSecSteelColumn_S_ThreeTypes pos="CENTER" shape="H400"/>
                <StbSecSteelColumn_S_ThreeTypes pos="BOTTOM" shape="H600"/>
                """));
    assertThat(Sample.depths(sample.column()))
        .containsExactly("0-1000:600", "1000-3100:400", "3100-4000:600");
    assertThat(sample.codes()).isEmpty();
  }

  /** ST-Bridge 2.1, 6.4.3.1.1, note 1: H is parallel to X, and I is across it. */
  @ParameterizedTest
  @CsvSource({"H, true", "I, false"})
  void encasedH(String direction, boolean webAlongX) {
    CrossSection section =
        Sample.prismatic(
            encased(
                    "<StbSecSteelColumn_SRC_ShapeH direction_type='"
                        + direction
                        + "' shape='H600'/>")
                .column());
    SectionProperties p = section.properties();
    assertThat(p.area()).isCloseTo(640_000 + (N - 1) * Sample.H600_AREA, withinPercentage(1e-4));
    assertThat(p.iy())
        .isCloseTo(
            4096e8 / 12 + (N - 1) * (webAlongX ? Sample.H600_STRONG : Sample.H600_WEAK),
            withinPercentage(1e-4));
    assertThat(p.shearAreaZ())
        .isCloseTo(
            640_000 / 1.2 + (N_SHEAR - 1) * (webAlongX ? 6600 : 10_000), withinPercentage(1e-4));
    // A square's J is (16/3 − 3.08) / 16 of the fourth power of its side.
    assertThat(p.j())
        .isCloseTo(
            4096e8 * (16 / 3.0 - 3.08) / 16 + N_SHEAR * 7_200_400 / 3, withinPercentage(1e-4));
    assertThat(section.concreteWeight())
        .isCloseTo(24e-6 * (640_000 - Sample.H600_AREA), within(1e-9));
  }

  /** Two T300 back to back are one H600. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<StbSecSteelColumn_SRC_ShapeCross1 shape_X='H400' shape_Y='H600'/>",
        "<StbSecSteelColumn_SRC_ShapeCross2 direction_type='H' shape_H='H400' shape_T1='T300' shape_T2='T300'/>"
      })
  void encasedCross(String steel) {
    SectionProperties p = Sample.prismatic(encased(steel).column()).properties();
    double strong400 = (200 * 64e6 - 190 * 46.656e6) / 12;
    double weak400 = (40 * 8e6 + 360 * 1000) / 12;
    assertThat(p.iy())
        .isCloseTo(4096e8 / 12 + (N - 1) * (strong400 + Sample.H600_WEAK), withinPercentage(1e-4));
    assertThat(p.iz())
        .isCloseTo(4096e8 / 12 + (N - 1) * (weak400 + Sample.H600_STRONG), withinPercentage(1e-4));
  }

  /** In ┬ and ┴ the H lies along X and the T along Y (ST-Bridge 2.1, 6.4.3.1.6). */
  @ParameterizedTest
  @CsvSource({"T1, true", "T2, false", "T3, true", "T4, false"})
  void encasedTee(String direction, boolean hAlongX) {
    SectionProperties p =
        Sample.prismatic(
                encased(
                        "<StbSecSteelColumn_SRC_ShapeT direction_type='"
                            + direction
                            + "' shape_H='H600' shape_T='T300'/>")
                    .column())
            .properties();
    // About the H's web the T has half of an H600, and a first moment of 5000 × 287.5 + 3300 ×
    // 137.5.
    double across = Sample.H600_WEAK + Sample.H600_STRONG / 2 - Math.pow(1_891_250, 2) / 24_900;
    assertThat(hAlongX ? p.iz() : p.iy())
        .isCloseTo(4096e8 / 12 + (N - 1) * across, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "ENCASED, '', 0, 480000",
    "ENCASEDANDINFILLED, '', 1, 609600",
    "ENCASEDANDINFILLED, Fc60, 1.418983, 609600"
  })
  void encasedTube(String type, String infill, double coreRatio, double concreteArea) {
    CrossSection section =
        Sample.prismatic(
            encased(
                    "<StbSecSteelColumn_SRC_ShapeBox shape='B400' encase_type='%s' strength_inner_concrete='%s'/>"
                        .formatted(type, infill))
                .column());
    assertThat(section.properties().area())
        .isCloseTo(480_000 + N * 30_400 + coreRatio * 129_600, withinPercentage(1e-4));
    assertThat(section.concreteWeight()).isCloseTo(24e-6 * concreteArea, within(1e-9));
  }

  @Test
  void filledTube() {
    Sample sample = new Sample(Sample.column("CFT", ""), filled("B400x300"));
    CrossSection section = Sample.prismatic(sample.column());
    double core = 360 * 260;
    double coreStrong = 260 * 46.656e6 / 12;
    assertThat(section.width()).isEqualTo(400);
    assertThat(sample.column().orElseThrow().e()).isCloseTo(Sample.E21, within(0.01));
    assertThat(section.properties().area()).isCloseTo(core + N * 26_400, withinPercentage(1e-4));
    assertThat(section.properties().iz())
        .isCloseTo(coreStrong + N * (16e8 - coreStrong), withinPercentage(1e-4));
    assertThat(section.concreteWeight()).isCloseTo(24e-6 * core, within(1e-9));
    assertThat(section.steelWeight()).isCloseTo(77e-6 * 26_400, within(1e-9));
  }

  @Test
  void onlyATubeCanBeFilled() {
    Sample sample = new Sample(Sample.column("CFT", ""), filled("H600"));
    assertThat(sample.column()).isEmpty();
    assertThat(sample.codes()).containsExactly("building.shape-not-tube");
  }

  @Test
  void steelMustFitInItsConcrete() {
    Sample sample = encased("<StbSecSteelColumn_SRC_ShapeH direction_type='H' shape='H600'/>");
    sample
        .first(StbSecColumnSRC.class)
        .getStbSecFigureColumnSRC()
        .getStbSecColumnRect()
        .setWidthX(550);
    assertThat(sample.column()).isEmpty();
    assertThat(sample.codes()).containsExactly("building.steel-outside");
  }

  @Test
  void footWithoutSteelIsReinforcedConcrete() {
    Sample sample =
        new Sample(
            Sample.column("SRC", "steel_switch_height_bottom='1000'"),
            src(
                "<StbSecSteelColumn_SRC_NotSame pos='TOP'><StbSecSteelColumn_SRC_ShapeH direction_type='H' shape='H600'/></StbSecSteelColumn_SRC_NotSame>"));
    List<Segment> segments = sample.column().orElseThrow().segments();
    assertThat(segments).extracting(Segment::to).containsExactly(1000.0, 4000.0);
    assertThat(segments.getFirst().section().properties().area()).isEqualTo(640_000);
  }

  static String concrete(String figure) {
    return "<StbSecColumn_RC id='1' name='C1'><StbSecFigureColumn_RC>"
        + figure
        + "</StbSecFigureColumn_RC></StbSecColumn_RC>";
  }

  static String steel(String attributes, String shapes) {
    return "<StbSecColumn_S id='1' name='C1' %s><StbSecSteelFigureColumn_S>%s</StbSecSteelFigureColumn_S></StbSecColumn_S>"
        .formatted(attributes, shapes);
  }

  private static String filled(String shape) {
    return """
        <StbSecColumn_CFT id="1" name="C1"><StbSecSteelFigureColumn_CFT>
        <StbSecSteelColumn_CFT_Same shape="%s"/></StbSecSteelFigureColumn_CFT></StbSecColumn_CFT>
        """
        .formatted(shape);
  }

  private static Sample encased(String shape) {
    return new Sample(
        Sample.column("SRC", ""),
        src("<StbSecSteelColumn_SRC_Same>" + shape + "</StbSecSteelColumn_SRC_Same>"));
  }

  private static String src(String levels) {
    return """
        <StbSecColumn_SRC id="1" name="C1">
        <StbSecFigureColumn_SRC><StbSecColumnRect width_X="800" width_Y="800"/></StbSecFigureColumn_SRC>
        <StbSecSteelFigureColumn_SRC>%s</StbSecSteelFigureColumn_SRC></StbSecColumn_SRC>
        """
        .formatted(levels);
  }
}
