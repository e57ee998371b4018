package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.honegumi.core.Diagnostics;
import org.honegumi.testing.SharedFiles;
import org.junit.jupiter.api.Test;
import org.xml.sax.SAXException;

/** Bars of slabs, walls, footings and piles, in both directions. */
class PlateAndPileBarsTest {
  /** Each row is a position, a size and a pitch. */
  private static String bars(String name, String... rows) {
    return Arrays.stream(rows)
        .map(
            row ->
                ("<StbSecBar" + name + " pos='%s' D='%s' pitch='%s'/>")
                    .formatted((Object[]) row.split(" ")))
        .collect(Collectors.joining());
  }

  private static String within(String children, String... names) {
    String text = children;
    for (String name : Arrays.asList(names).reversed()) {
      text = "<StbSec" + name + ">" + text + "</StbSec" + name.split(" ")[0] + ">";
    }
    return text;
  }

  private static BarFile oldSlab(String bars) {
    String figure = within("<StbSecSlab_RC_Straight depth='150'/>", "FigureSlab_RC");
    return BarFile.older(
        within(figure + within(bars, "BarArrangementSlab_RC"), "Slab_RC id='1' name='S'"));
  }

  @Test
  void twoWayBarsGoUpAsTheStandardForm() {
    BarFile file =
        oldSlab(
                bars(
                    "Slab_RC_2Way",
                    "SHORT_TOP D10D13 200",
                    "SHORT_BOTTOM D10 200",
                    "LONG_TOP D10 250",
                    "LONG_BOTTOM D10 300"))
            .withCommon(
                "<StbApplyConditionsList><StbSlab_RC_BarPositionApply set_default='true' depth_cover='30'/></StbApplyConditionsList>");
    assertThat(file.converted())
        .contains(
            "<StbApply_RC_Slab depth_cover='30'/>",
            "pos='SHORT_TOP_COLUMN' D='D10D13' pitch='200'",
            "pos='SHORT_TOP_MID_CENTER' D='D10D13' pitch='200'",
            "pos='LONG_BOTTOM_MID_END' D='D10' pitch='300'");
  }

  @Test
  void missingStripsTakeTheLightestOfTheirLayer() {
    BarFile file =
        oldSlab(
            bars(
                "Slab_RC_Standard",
                "SHORT_TOP_COLUMN D13 200",
                "SHORT_TOP_MID_END D10 150",
                "SHORT_BOTTOM_COLUMN D10 200",
                "LONG_TOP_COLUMN D10 250",
                "LONG_BOTTOM_COLUMN D10 300"));
    assertThat(file.converted())
        .contains(
            "pos='SHORT_TOP_MID_CENTER' D='D10' pitch='150'",
            "pos='LONG_BOTTOM_MID_CENTER' D='D10' pitch='300'");
    assertThat(file.warnings()).containsExactly("stb.bar-strips");
  }

  @Test
  void theRealSlabsBecomeWhole() throws IOException, SAXException {
    byte[] real = Files.readAllBytes(SharedFiles.path("stb/models/ss7-2.0.1-rc.stb"));
    StbDocument document = StbReader.read(real, "rc.stb", new Diagnostics());
    String text = Sample.saved(document, StbVersion.V2_1_0).text();
    assertThat(text.split("<StbSecBarSlab_RC_ConventionalStandard ")).hasSize(3 * 12 + 1);
    assertThat(OfficialSchemas.breaches(text, StbVersion.V2_1_0))
        .noneMatch(breach -> breach.contains("StbSecBarArrangement"));
  }

  @Test
  void twoWayBarsThatChangeGoDownAsTheStandardForm() {
    String layers =
        bars(
            "Slab_RC_Conventional2Way",
            "SHORT_TOP_END D13 200",
            "SHORT_BOTTOM_CENTER D10 200",
            "LONG_TOP_END D10 250",
            "LONG_BOTTOM_CENTER D10 300");
    BarFile file =
        BarFile.newer(
            within(
                within(
                        "<StbSecSlab_RC_ConventionalStraight depth='150'/>",
                        "FigureSlab_RC_Conventional")
                    + within(layers, "BarArrangementSlab_RC_Conventional"),
                "Slab_RC id='1' name='S'",
                "Slab_RC_Conventional"));
    assertThat(file.converted()).contains("_2Way pos='SHORT_TOP' D='D13' pitch='200'");
    String centre = bars("Slab_RC_Conventional2Way", "SHORT_TOP_CENTER D10 200");
    assertThat(file.with(layers, layers + centre).converted())
        .contains(
            "pos='SHORT_TOP_COLUMN' D='D10'",
            "pos='SHORT_TOP_MID_END' D='D13'",
            "pos='SHORT_TOP_MID_CENTER' D='D10'");
  }

  @Test
  void aDeckKeepsItsTopBarsUnlessItHasOthers() {
    String top =
        bars("SlabDeck1Way", "MAIN_TOP D10 200", "TRANSVERSE_TOP D10 250", "REFRACTORY D13 300");
    BarFile deck =
        BarFile.older(
            within(
                within("<StbSecSlabDeckStraight depth='150'/>", "FigureSlabDeck")
                    + within(top, "BarArrangementSlabDeck")
                    + "<StbSecProductSlabDeck product_code='P' depth_deck='0'/>",
                "SlabDeck id='1' name='D' product_type='FLAT'"));
    assertThat(deck.converted())
        .contains(
            "top_concrete='150'><StbSecBarArrangementSlabDeck D_refactory_bar='D13'>",
            "pos='TRANSVERSE_TOP' D='D10' pitch='250'");
    BarFile twoLayers = deck.with("REFRACTORY", "MAIN_BOTTOM");
    assertThat(twoLayers.converted()).doesNotContain("StbSecBar");
    assertThat(twoLayers.warnings()).containsExactly("stb.bars-no-place");
  }

  @Test
  void aMeshAndATrussGoDownAsOneWayBars() {
    String product = "Product product_code='P' release_time='1' ";
    String truss =
        within(
            bars(
                "Slab_RC_Truss1Way",
                "MAIN_TOP D13 200",
                "MAIN_BOTTOM D13 200",
                "TRANSVERSE_TOP D10 250",
                "TRANSVERSE_BOTTOM D10 250"),
            "Slab_RC id='1' name='S'",
            "Slab_RC_Truss",
            "Slab_RC_Truss" + product + "thickness='150'",
            "BarArrangementSlab_RC_Truss");
    String deck =
        within(
            bars("SlabDeck1Way", "MESH R6 150"),
            "SlabDeck id='2' name='D'",
            "SlabDeck" + product + "top_concrete='80'",
            "BarArrangementSlabDeck");
    assertThat(BarFile.newer(truss + deck).converted())
        .contains(
            bars("Slab_RC_1Way1", "MAIN_BOTTOM D13 200"),
            bars("SlabDeck1Way", "MAIN_TOP R6 150", "TRANSVERSE_TOP R6 150"));
  }

  private static String wall(String bars) {
    return within(
        within("<StbSecWall_RC_Straight t='300'/>", "FigureWall_RC")
            + within(bars, "BarArrangementWall_RC"),
        "Wall_RC id='1' name='W'");
  }

  @Test
  void wallSidesGoUpAsLayersWithZones() {
    String layers =
        bars(
                "Wall_RC_InsideAndOutside",
                "VERTICAL_OUTSIDE'~pos2='BOTTOM_END D19 100",
                "VERTICAL_OUTSIDE'~pos2='TOP_START D16 200",
                "VERTICAL_OUTSIDE'~pos2='MIDDLE D13 200",
                "VERTICAL_INSIDE D13 150",
                "HORIZONTAL_OUTSIDE D10 200",
                "HORIZONTAL_INSIDE D10 250")
            .replace('~', ' ');
    assertThat(BarFile.older(wall(layers)).converted())
        .contains(
            "pos='VERTICAL_OUTSIDE' pos2='1'><StbSecBarWall_RC_TopStart D='D16' pitch='200'/>"
                + "<StbSecBarWall_RC_Middle D='D13' pitch='200'/>"
                + "<StbSecBarWall_RC_BottomEnd D='D19' pitch='100'/>",
            "pos='HORIZONTAL_INSIDE' pos2='1'><StbSecBarWall_RC_All D='D10' pitch='250'/>");
  }

  @Test
  void wallLayersGoDownUnlessASideHasTwo() {
    String all = "<StbSecBarWall_RC_All D='D13' pitch='200'/>";
    String layer = within("%s", "BarWall_RC_InsideAndOutside pos='%s' pos2='1'");
    String zones =
        all.replace("All", "TopStart")
            + all.replace("All", "Middle")
            + all.replace("All", "BottomEnd").replace("200", "100");
    String layers =
        layer.formatted("VERTICAL_OUTSIDE", zones)
            + layer.formatted("VERTICAL_INSIDE", all)
            + layer.formatted("HORIZONTAL_OUTSIDE", all)
            + layer.formatted("HORIZONTAL_INSIDE", all);
    assertThat(BarFile.newer(wall(layers)).converted())
        .contains(
            "pos='VERTICAL_OUTSIDE' pos2='BOTTOM_END' D='D13' pitch='100'",
            "pos='HORIZONTAL_INSIDE' pos2='MIDDLE' D='D13' pitch='200'");
    String second = layer.formatted("VERTICAL_INSIDE", all).replace("'1'", "'2'");
    assertThat(BarFile.newer(wall(layers + second)).converted()).doesNotContain("StbSecBar");
  }

  private static String strip(String bars) {
    String figure =
        "<StbSecFoundation_RC_Continuous width='1200' depth_base='400' depth_tip='250' type='REVERSE_T'/>";
    return within(
        within(figure, "FigureFoundation_RC") + within(bars, "BarArrangementFoundation_RC"),
        "Foundation_RC id='1' name='F'");
  }

  @Test
  void aContinuousFootingGetsBothNumberAndPitch() {
    BarFile file =
        BarFile.older(
            strip(
                bars("Foundation_RC_Continuous", "MAIN_BOTTOM D16 150")
                    + "<StbSecBarFoundation_RC_Continuous pos='TRANSVERSE_BOTTOM' D='D13' N='5'/>"));
    assertThat(file.converted())
        .contains(
            "pos='MAIN_BASE_BOTTOM' D='D16' pitch='150' N='6'",
            "pos='TRANSVERSE_BOTTOM' D='D13' N='5' pitch='240'");
    assertThat(file.warnings()).containsExactly("stb.bars-completed");
  }

  @Test
  void aContinuousFootingGoesDownIfItsMainBarsRunThrough() {
    String bars =
        bars(
                "Foundation_RC_Continuous",
                "MAIN_BASE_BOTTOM D16 150",
                "MAIN_TIP_BOTTOM D16 150.0",
                "TRANSVERSE_BOTTOM D13 250")
            .replace("/>", " N='5'/>");
    BarFile file = BarFile.newer(strip(bars));
    assertThat(file.converted()).contains("pos='MAIN_BOTTOM' D='D16'").doesNotContain("TIP");
    assertThat(file.with("150.0", "300").converted()).doesNotContain("StbSecBar");
  }

  private static String grade(String list, String grade) {
    return "<StbReinforcementStrength%s><StbReinforcementStrength D='D29' strength='%s'/></StbReinforcementStrength%s>"
        .formatted(list, grade, list);
  }

  @Test
  void aPileGoesUpWithItsCoverAndGrades() {
    String bars =
        """
        <StbSecBarPile_RC_Same D_main_circumference_1st='D29' D_main_circumference_2nd='D25' D_band='D13'
        N_main_circumference_1st='24' N_main_circumference_2nd='12' pitch_band='150'/>""";
    String pile =
        within("<StbSecPile_RC_Straight D='1200'/>", "FigurePile_RC")
            + within(bars, "BarArrangementPile_RC depth_cover_top='150'");
    String covers =
        "<StbApplyConditionsList><StbPile_RC_BarPositionApply set_default='true' depth_cover='100'/></StbApplyConditionsList>";
    assertThat(
            BarFile.older(within(pile, "Pile_RC id='1' name='P'"))
                .withCommon(grade("List", "SD390") + covers)
                .converted())
        .contains(
            grade("ListPile", "SD390"),
            "depth_cover='100'",
            "depth_cover_top='150'",
            "D_main='D29' D_2nd_main='D25' D_band='D13' N_main='24' N_2nd_main='12'");
  }

  @Test
  void aPilesOwnGradeGoesDownOnItsBars() {
    String pile =
        within("<StbSecPile_RC_ConventionalStraight D='1200'/>", "FigurePile_RC_Conventional")
            + within(
                "<StbSecBarPile_RC_Same D_main='D29' D_band='D13' N_main='24' pitch_band='150'/>",
                "BarArrangementPile_RC_Conventional");
    assertThat(
            BarFile.newer(within(pile, "Pile_RC id='1' name='P'", "Pile_RC_Conventional"))
                .withCommon(grade("List", "SD390") + grade("ListPile", "SD345"))
                .converted())
        .contains("N_main_circumference_1st='24'", "strength_main_circumference_1st='SD345'");
  }
}
