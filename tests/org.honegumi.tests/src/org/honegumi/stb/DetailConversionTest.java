package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.stb.StbVersion.V2_0_2;
import static org.honegumi.stb.StbVersion.V2_1_0;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Severity;
import org.honegumi.stb.model.StbSecSlabDeck;
import org.honegumi.stb.model.StbSecSlabPrecast;
import org.honegumi.testing.ProjectFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

/** Joints, bases, slab products, piles and what one version lacks, between 2.0.2 and 2.1. */
class DetailConversionTest {
  private static Sample older;
  private static Sample newer;
  private static String raised;
  private static String lowered;

  @BeforeAll
  static void convert() throws IOException {
    older = load("details-2.0.2.stb");
    newer = load("details-2.1.0.stb");
    raised = seenByOthers(older.as(V2_1_0));
    lowered = seenByOthers(newer.as(V2_0_2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "global_rotation='329.9'",
        // The girder begins 200 inside its node, and its other end is welded.
        "<StbJointArrangements><StbJointArrangement id='1' id_section='1' kind_member='COLUMN'"
            + " id_member='1' starting_point='START' distance='1000'/><StbJointArrangement id='2'"
            + " id_section='1' kind_member='GIRDER' id_member='2' starting_point='START'"
            + " distance='1000'/></StbJointArrangements>",
        "<StbJointShapeH strength_plate_flange='SM490'",
        "<StbJointShapeHWebBolt id_order='1' mw='5'/><StbJointShapeHWebBolt id_order='2' mw='5'/></",
        "<StbJointShapeHFlangeBolt id_order='3' mf='2'/></StbJointShapeHFlange>",
        "plate_width='380'><StbJointShapeTWebBolt id_order='1' mw='6'/></StbJointShapeTWebHLong>",
        "offset_T='25' offset_H='10' strength_plate_web='SN490B'",
        "<StbJointShapeCrossHWebLong e1='51'",
        "<StbJointShapeCrossTWebShort e1='55'",
        "</StbJointShapeCrossTFlangeLong><StbJointShapeCrossTFlangeShort g1='130'",
        "name_bolt='M30' L='600' strength_bolt='SNR490B' type_bolt='I'>",
        "horizontal_offset='0' vertical_offset='-150'",
        "product_code='D75' release_time='' top_concrete='80'",
        "<StbCalColumnFinish_S id='1' weight='0' covering_type='D'/>",
        "drift_angle_height='3900'",
        "<StbAnaMemberid id='7' kind='StbAnaPlaneTriangle'/>"
      })
  void onTheWayUp(String expected) {
    assertThat(raised).contains(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // 800 from an end that lies 250 inside its node.
        "joint_end='1050' kind_joint_end='WBOLT' joint_id_end='6'",
        "<StbJointShapeH strength_plate='SS400' strength_bolt='F10T' name_bolt='M20'/>",
        "<StbJointShapeHWeb e1='40' plate_thickness='9' plate_width='200' nw='2' mw='3'/>",
        "<StbSecBaseConventional_CFT height_mortar='30'><StbSecBaseConventional_CFT_Plate",
        "length_bolt='480' strength_bolt='SNR400B' arrangement_bolt='STD'",
        "D1_X='60' D2_X='50' N_X='2' D1_Y='70' D2_Y='80' N_Y='2'",
        "<StbSecSteelFigureBeam_SRC offset='-40' level='125'>",
        "<StbSecSlabDeckStraight depth='130'/>",
        "<StbSecProductSlabDeck product_code='D50' depth_deck='50'/>",
        "strength_concrete='FC30'><StbSecFigurePile_RC><StbSecPile_RC_Straight D='1200'/>",
        "</StbSecFigurePile_RC><StbSecBarArrangementPile_RC depth_cover='100'>",
        "name='P2'><StbSecFigurePile_S><StbSecPile_S_Straight id_order='1' length_pile='9000'",
        "name='P3'><StbSecFigurePileProduct/>",
        "<StbSecSteelUndefined name='T300'/>",
        // Slab 8 and member load 1 have no place, and nothing names them.
        "kind='ON_SLAB'/>",
        "<StbExtension identifier='example'/>",
        "<StbCalLoadArrangements><StbCalSlabAreaLoadArr>",
        "<StbCalSlabAreaLoadMemList>7<"
      })
  void onTheWayDown(String expected) {
    assertThat(lowered).contains(expected);
  }

  @Test
  void anchorBoltsStandRoundThePlate() {
    // X runs from -350 + 50 to 350 - 70, and Y from -250 + 60 to 250 - 80.
    assertThat(boltsOf(raised))
        .containsExactly("-300 -190", "-10 -190", "280 -190", "-300 170", "-10 170", "280 170");
    assertThat(boltsOf(seenByOthers(older.with("N_Y=\"2\" />", "N_Y=\"3\" />").as(V2_1_0))))
        .hasSize(8)
        .contains("-300 -10", "280 -10");
  }

  @Test
  void slabDepthsReachTheModel() {
    Sample converted = older.as(V2_1_0);
    SlabDepths depths = SlabDepths.of(converted.read().root());
    assertThat(depths.ofProduct(converted.find(StbSecSlabDeck.class, 1))).isEqualTo(75);
    assertThat(depths.ofProduct(converted.find(StbSecSlabPrecast.class, 1))).isEqualTo(200);
  }

  @Test
  void aJointDoesNotMoveAChangeOfSection() {
    Sample stepped =
        newer
            .with(
                "-250\" />",
                "-250\"><StbGirderSteelSwitch order=\"1\" distance=\"4000\"/></StbGirder>")
            .with(
                "</StbSecSteelFigureBeam_SRC>",
                """
                <StbSecSteelBeam_SRC_Shape order="2"><StbSecSteelBeamStraight shape="FB"
                strength_main="SS400"/></StbSecSteelBeam_SRC_Shape></StbSecSteelFigureBeam_SRC>""");
    assertThat(seenByOthers(stepped.as(V2_0_2)))
        .contains("joint_end='2000'")
        .doesNotContain("joint_id");
    assertThat(seenByOthers(stepped.with("\"800\"", "\"1750\"").as(V2_0_2)))
        .contains("joint_end='2000' kind_joint_end='WBOLT' joint_id_end='6'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          N_X='3'           | N_X='3'            | RibPlate            | ``
          'STD'             | 'CUT'              | StbSecBase          | ``
          N_X='3'           | N_X='1'            | StbSecBase          | ``
          nw='2'            | nw='2000000000'    | GIRDER              | ``
          nw='2'            | nw='2' e2='45' plate_length='300' | e2='45' | ``
          level='150'       | level='-150'       | offset='150'        | ``
          depth='155'       | depth='100'        | top_concrete='25'   | stb.deck-ribs
          type='3'          | type='2'           | weight='0'          | stb.not-in-model
          ` G='79000'`      | ``                 | NodePanel           | stb.incomplete
          thickness='120'   | thickness='0'      | id='7'              | stb.incomplete
          Memberid id='7'   | Memberid id='9'    | id='9'              | stb.incomplete
          SRC_Straight shape='H450' strength_main='SN400B' /> | SRC_Taper pos='END' shape='H450' strength_main='S' /><StbSecSteelBeam_SRC_Taper pos='END' shape='H450' strength_main='S' /> | StbSecBeam_SRC | stb.bad-figure
          """)
  void whatCannotGoUpTravels(String old, String changed, String absent, String code)
      throws IOException, SAXException {
    Sample sample = older.with(old.replace('\'', '"'), changed.replace('\'', '"'));
    Diagnostics diagnostics = new Diagnostics();
    sample.read(diagnostics);
    assertThat(diagnostics.all())
        .filteredOn(found -> found.severity() != Severity.INFO)
        .extracting(Diagnostic::code)
        .containsExactlyElementsOf(code.isEmpty() ? List.of() : List.of(code));
    assertTravels(sample, V2_0_2, V2_1_0, absent);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          D='1200'                | D='1200'                 | 'LOAD'
          D='1200'                | D='1200/1800'            | StbPile
          id_order='2' mw='3'     | id_order='2' mw='2'      | joint_
          type_bolt='I'           | type_bolt='J'            | StbSecBase
          '-190' offset_Y='220'   | '-100' offset_Y='220'    | StbSecBase
          offset_X='200'          | offset_X='250'           | StbSecBase
          vertical_offset='-125'  | vertical_offset='30'     | level=
          <StbSecSteelBeamStraight shape='T300' strength_main='SN400B' horizontal_offset='-40' vertical_offset='-125' /> | <!-- none --> | SteelFigureBeam
          """)
  void whatCannotGoDownTravels(String old, String changed, String absent)
      throws IOException, SAXException {
    Sample sample = newer.with(old.replace('\'', '"'), changed.replace('\'', '"'));
    assertTravels(sample, V2_1_0, V2_0_2, absent);
  }

  private static void assertTravels(Sample sample, StbVersion own, StbVersion other, String absent)
      throws IOException, SAXException {
    Sample converted = sample.as(other);
    assertThat(seenByOthers(converted)).doesNotContain(absent);
    assertThat(compact(converted.as(own).text())).isEqualTo(compact(sample.text()));
    assertThat(OfficialSchemas.breaches(sample.text(), own)).isEmpty();
    assertThat(OfficialSchemas.breaches(converted.text(), other)).isEmpty();
  }

  private static List<String> boltsOf(String text) {
    return Pattern.compile("offset_X='(\\S+)' offset_Y='(\\S+)'/>")
        .matcher(text)
        .results()
        .map(bolt -> bolt.group(1) + " " + bolt.group(2))
        .toList();
  }

  private static Sample load(String name) throws IOException {
    return new Sample(
        Files.readString(ProjectFiles.path("tests/org.honegumi.tests/resources/stb/" + name)));
  }

  private static String seenByOthers(Sample sample) {
    return compact(sample.text())
        .replaceAll("(?s)<StbExtension identifier='org.honegumi.kept.*?</StbExtension>", "");
  }

  private static String compact(String text) {
    return text.strip().replaceAll(">\\s+<", "><").replace(" />", "/>").replace('"', '\'');
  }
}
