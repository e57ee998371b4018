package org.honegumi.building.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbPackage;
import org.junit.jupiter.api.Test;

class EverySteelShapeTest {
  /** Dimensions, and the area by hand. A fillet or a corner of radius r is (1 − π/4)·r². */
  private record Case(String sizes, double area) {}

  private static final double FILLET = 1 - Math.PI / 4;
  private static final String CHANNEL = "A='200' B='80' t1='8' t2='12' r1='10' r2='0'";
  private static final double CHANNEL_AREA = 2 * 80 * 12 + 176 * 8 + 200 * FILLET;
  private static final String ANGLE = "A='100' B='75' t1='7' t2='7' r1='10' r2='5'";
  private static final double ANGLE_AREA = 168 * 7 + (100 - 50) * FILLET;
  private static final String LIPPED = "H='100' A='50' C='20' t='2'";
  private static final double LIPPED_AREA = (240 - 8) * 2 - 4 * (16 - 4) * FILLET;
  private static final String PAIRED = " type='BACKTOBACK' gap='9'";

  private static final Map<String, Case> SIZED =
      Map.ofEntries(
          Map.entry(
              "StbSecRoll-H",
              new Case("A='400' B='200' t1='8' t2='13' r='13'", 5200 + 374 * 8 + 676 * FILLET)),
          Map.entry("StbSecBuild-H", new Case("A='400' B='200' t1='10' t2='20'", 11_600)),
          Map.entry(
              "StbSecBuild-HAssymmetric",
              new Case(
                  "A='400' B_T='200' B_B='300' t1='10' t2_T='20' t2_B='30'", 4000 + 9000 + 3500)),
          Map.entry(
              "StbSecRoll-BOX",
              new Case(
                  "A='300' B='300' t='12' r='30'", 90_000 - 276 * 276 - 4 * (900 - 324) * FILLET)),
          Map.entry(
              "StbSecBuild-BOX", new Case("A='400' B='300' t1='10' t2='20'", 120_000 - 280 * 360)),
          Map.entry("StbSecPipe", new Case("D='200' t='10'", Math.PI * 1900)),
          Map.entry(
              "StbSecRoll-T",
              new Case("A='200' B='200' t1='8' t2='13' r='13'", 2600 + 187 * 8 + 338 * FILLET)),
          Map.entry("StbSecBuild-T", new Case("A='200' B='200' t1='10' t2='20'", 5800)),
          Map.entry("StbSecRoll-C", new Case(CHANNEL, CHANNEL_AREA)),
          Map.entry("StbSecRoll-2C", new Case(CHANNEL + PAIRED, 2 * CHANNEL_AREA)),
          Map.entry("StbSecRoll-L", new Case(ANGLE, ANGLE_AREA)),
          Map.entry("StbSecRoll-2L", new Case(ANGLE + PAIRED, 2 * ANGLE_AREA)),
          Map.entry("StbSecLipC", new Case(LIPPED, LIPPED_AREA)),
          Map.entry("StbSecLip2C", new Case(LIPPED + PAIRED, 2 * LIPPED_AREA)),
          Map.entry("StbSecFlatBar", new Case("B='100' t='9'", 900)),
          Map.entry("StbSecRoundBar", new Case("R='20'", Math.PI * 100)));

  /** Without dimensions they need the numbers of {@code StbCalData}. */
  private static final Set<String> UNSIZED = Set.of("StbSecSteelProduct", "StbSecSteelUndefined");

  @Test
  void everyShapeOfTheMetamodelHasItsAreaOrIsRefused() {
    List<String> shapes =
        StbPackage.eINSTANCE.getStbSecSteel().getEAllContainments().stream()
            .map(StbNames::xmlName)
            .toList();
    assertThat(shapes)
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(SIZED.keySet().stream(), UNSIZED.stream()).toList());
    for (String shape : shapes) {
      Case sized = SIZED.get(shape);
      Sample sample =
          new Sample(
              "",
              "<StbSecSteel><%s name='s' %s/></StbSecSteel>"
                  .formatted(shape, sized == null ? "" : sized.sizes));
      Optional<CrossSection> section = sample.sections.steelShape("s", sample.first(StbNode.class));
      if (sized == null) {
        assertThat(sample.codes()).as(shape).containsExactly("building.shape-undefined");
      } else {
        assertThat(section.orElseThrow().properties().area())
            .as(shape)
            .isCloseTo(sized.area, withinPercentage(1e-8));
      }
    }
  }

  /** H400 moved 100 along X adds Ac·As′/(Ac + As′) × 100² about y, with As′ = (n − 1) × 11,600. */
  @Test
  void offsetSteelInAColumn() {
    Sample sample =
        new Sample(
            Sample.column("SRC", ""),
            """
            <StbSecColumn_SRC id="1" name="C"><StbSecFigureColumn_SRC><StbSecColumnRect width_X="800" width_Y="800"/>
            </StbSecFigureColumn_SRC><StbSecSteelFigureColumn_SRC><StbSecSteelColumn_SRC_Same>
            <StbSecSteelColumn_SRC_ShapeH direction_type="H" shape="H400" offset_X="100"/>
            </StbSecSteelColumn_SRC_Same></StbSecSteelFigureColumn_SRC></StbSecColumn_SRC>
            """);
    double extra = 205_000 / Sample.E21 - 1;
    CrossSection section = Sample.prismatic(sample.column());
    assertThat(section.properties().iy())
        .isCloseTo(
            Hand.tee(800, 800, 0, 0, extra * 11_600, 500)
                + extra * (200 * 64e6 - 190 * 46.656e6) / 12,
            withinPercentage(1e-4));
    assertThat(List.of(section.webAlongY(), section.webAlongZ())).containsExactly(40.0, 10.0);
  }

  /** An SRC girder whose middle has no concrete is as stiff there as its steel. */
  @Test
  void bareMiddleOfAnSrcGirder() {
    String end =
        "<StbSecFigureBeam_SRC order='%s'><StbSecBeamStraight width='400' depth='700'/></StbSecFigureBeam_SRC>";
    Sample sample =
        new Sample(
            Sample.girder("SRC", "", ""),
            """
            <StbSecBeam_SRC id="1" name="G">%s<StbSecFigureBeam_SRC order="2"/>%s
            <StbSecSteelFigureBeam_SRC><StbSecSteelBeam_SRC_Shape order="1"><StbSecSteelBeamStraight shape="H600"/>
            </StbSecSteelBeam_SRC_Shape></StbSecSteelFigureBeam_SRC></StbSecBeam_SRC>
            """
                .formatted(end.formatted(1), end.formatted(3)));
    MemberSection girder = sample.girder().orElseThrow();
    assertThat(girder.e()).isCloseTo(Sample.E21, within(0.01));
    assertThat(girder.e() * girder.at(3000).properties().iy())
        .isCloseTo(205_000 * Sample.H600_STRONG, withinPercentage(1e-8));
    assertThat(girder.at(3000).concreteWeight()).isZero();
  }
}
