package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.honegumi.core.Severity.ERROR;
import static org.honegumi.core.Severity.WARNING;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.core.xml.XmlReader;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbSecBarBeamSimple;
import org.honegumi.testing.ProjectFiles;
import org.honegumi.testing.SharedFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

/** Files of 1.x, judged by what they become in 2.0.2. */
class Version1Test {
  private static Sample bay = new Sample("");
  private static XmlElement converted = new XmlElement("unread");

  @BeforeAll
  static void load() throws IOException {
    Path file = ProjectFiles.path("tests/org.honegumi.tests/resources/stb/bay-1.4.stb");
    bay = new Sample(Files.readString(file).replace("\r\n", "\n"));
    converted = tree(bay);
  }

  @Test
  void aSoundFileIsReadWithoutComplaintAndOnItsOwnLines() {
    assertThat(bay.problems()).isEmpty();
    StbDocument document = bay.read();
    assertThat(document.isVersion1()).isTrue();
    assertThat(document.version()).isEqualTo(StbVersion.V2_1_0);
    StbGirder girder = StbIndex.of(document.root()).find(StbGirder.class, 11).orElseThrow();
    assertThat(document.locate(girder).line()).isEqualTo(33);
    assertThat(bay.as(StbVersion.V2_1_0).read().isVersion1()).isFalse();
  }

  /** Girder 11 and the wall run along (0.6, 0.8), so their left is (-0.8, 0.6). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          StbCommon | guid=0a1b2c3d00004000800000000000000f project_name=旧版 strength_concrete=FC21
          StbReinforcementStrength | D=D22 strength=SD345
          StbNode | id=2 X=3000 Y=4000 Z=0
          StbNode | id=7 kind=ON_GIRDER id_member=11
          StbParallelAxes | group_name=X angle=270
          StbParallelAxis | name=Y2 distance=4000
          StbDrawingLineAxis | start_X=1 start_Y=2 end_X=3 end_Y=4
          StbColumn | id=1 rotate=270 offset_bottom_X=50 offset_top_Y=-25 offset_top_Z=-10 thickness_add_end_X=20 joint_top=
          StbColumn | id=2 id_node_bottom=2 id_node_top=4 condition_bottom=PIN joint_bottom=1000
          StbGirder | id=11 offset_start_X=-80 offset_end_Y=60 offset_end_Z=-50 haunch_start=800 haunch_end=
          StbGirder | id=12 joint_start=900 joint_end=700 isFoundation=false
          StbBrace | feature_brace=TENSIONANDCOMPRESSION
          StbSlab | kind_structure=DECK direction_load=1WAY angle_load=90 thickness_add_top=10
          StbSlabOffset | id_node=4 offset_X=-70 offset_Y=0 offset_Z=-30
          StbWall | slit_upper= slit_right=25
          StbWallOffset | id_node=3 offset_X=-40 offset_Y=30 offset_Z=0
          StbOpenId | id=1
          StbOpen | position_X=1000 position_Y=900 length_X=1200 length_Y=800 id_section=
          StbFooting | id_node=1 level_bottom=-1200 thickness_add_top=30
          StbStripFooting | id_node_end=6 level=-900 offset=40
          StbPile | length_all=15000 length_head=4000 length_foot=
          StbFoundationColumn | id_section_FD=1 length_FD=700 offset_FD_X=15 thickness_add_FD_end_Y=35
          StbParapet | id_node_start=5 direction=R
          StbSecColumn_RC | strength_concrete=FC30
          StbSecColumn_SRC | strength_concrete=FC21
          StbSecColumn_RC_Rect | width_X=500 width_Y=600
          StbSecBarArrangementColumn_RC | depth_cover_start_X=40 depth_cover_end_X=
          StbSecBarColumn_RC_RectSame | D_main=D22 strength_main=SD345 N_main_X_1st=4 N_main_X_2nd= N_band_direction_Y=3
          StbSecColumn_S | isReferenceDirection=false
          StbSecSteelFigureColumn_S | base_type=EXPOSE
          StbSecSteelColumn_S_NotSame | pos=BOTTOM shape=H300t
          StbSecColumn_SRC_SameShapeH | direction_type=I shape=H300
          StbSecSteelColumn_CFT_Same | shape=B400 strength=BCR295
          StbSecBeam_RC_Haunch | pos=START width=400 depth=800
          StbSecBarArrangementBeam_RC | interval=45
          StbSecBarBeam_RC_Same | D_stirrup=D10 N_main_top_2nd=3 N_main_top_3rd=2 N_main_bottom_1st=5
          StbSecSteelBeam_S_Joint | pos=END shape=H300t
          StbSecBeam_SRC_Taper | pos=END width=450 depth=550
          StbSecSlabDeckStraight | depth=130
          StbSecSlabPrecastStraight | depth_concrete=90
          StbSecSlab_RC_Taper | pos=TIP depth=150
          StbSecBarSlab_RC_1Way1 | pos=TRANSVERSE_TOP pitch=250
          StbSecWall_RC_Straight | t=180
          StbSecBarWall_RC_DoubleNet | pos=HORIZONTAL D=D13 pitch=150
          StbSecFoundation_RC_Rect | width_X=2000 width_Y=1800 depth=600
          StbSecBarFoundation_RC_Rect | pos=Y_BOTTOM N=11
          StbSecFoundation_RC_Continuous | width=900 type=REVERSE_T
          StbSecBarPile_RC_Same | N_main_circumference_1st=20 N_main_core=
          StbSecParapet_RC_TypeL | t_T=150 depth_H=600 t_T1=120 depth_H2=50
          StbSecRoll-L | type=FACETOFACE
          StbSecLipC | type=SINGLE
          StbSecRoll-BOX | r=40
          StbSecRoundBar | R=20
          StbExtObject | object_name=StbStripFooting id_object=52
          """)
  void eachValueArrives(String element, String attributes) {
    assertHas(converted, element, attributes);
  }

  @Test
  void beforeVersion14AJointCountsFromTheEndOfTheBeam() {
    XmlElement tree = tree(bay.with("1.4.00", "1.3.00"));
    // 900 + 300 and 700 + 200.
    assertHas(tree, "StbGirder", "id=12 joint_start=1200 joint_end=900");
  }

  @Test
  void theSpellingsOfVersion11AreRead() {
    Sample old =
        bay.with("1.4.00", "1.1")
            .with("offset_X=\"-70\" offset_Y", "offset_x=\"-70\" offset_y")
            .with("StbSecColumn_SRC_ShapeH", "StbSecColum_SRC_ShapeH");
    assertThat(old.problems()).isEmpty();
    assertHas(tree(old), "StbSlabOffset", "id_node=4 offset_X=-70");
    assertHas(tree(old), "StbSecColumn_SRC_SameShapeH", "shape=H300");
  }

  @Test
  void aBlankShapeLeavesTheOtherThroughout() {
    Sample blank = bay.with("pos=\"BOTTOM\" shape=\"H300t\"", "pos=\"BOTTOM\" shape=\"\"");
    assertThat(blank.problems()).extracting(Diagnostic::code).contains("stb.v1-blank-shape");
    assertHas(tree(blank), "StbSecSteelColumn_S_Same", "shape=H300 pos=");
  }

  @Test
  void aDeeperEndOfASteelBeamWithAHaunchLengthIsAHaunch() {
    Sample haunched =
        bay.with("\"H300t\" A=\"300\"", "\"H300t\" A=\"450\"")
            .with("joint_start=\"900\"", "haunch_start=\"500\" haunch_end=\"500\"");
    assertHas(tree(haunched), "StbSecSteelBeam_S_Haunch", "pos=START shape=H300t");
  }

  @Test
  void mainBarsWithoutStirrupsAreInTheModelAndSurviveSaving() {
    Sample partial = bay.with("pitch_stirrup=\"200\"", "pitch_stirrup=\"0\"");
    partial.onlyProblem(
        WARNING, "stb.v1-partial-bars", "<StbSecBeam_Same_Section count_main_top_1st=\"4\"");
    for (Sample file :
        List.of(partial, partial.as(StbVersion.V2_0_2), partial.as(StbVersion.V2_1_0))) {
      assertHas(model(file), "StbSecBarBeamSimple", "D_stirrup=D10 N_stirrup=2 pitch_stirrup=");
      assertHas(model(file), "StbSecBarBeamSimpleMain", "pos=TOP step=3 D=D22 N=2");
    }
  }

  @Test
  void theBarsOfARealFileAreInTheModelAndSaveExactly() throws IOException {
    Sample real = new Sample(Files.readString(SharedFiles.path("stb/models/asin-1.3-rc.stb")));
    for (StbVersion version : List.of(StbVersion.V2_0_2, StbVersion.V2_1_0)) {
      Sample saved = real.as(version);
      assertThat(saved.as(version).text()).isEqualTo(saved.text());
      XmlElement model = model(saved);
      assertThat(named(model, "StbSecBarBeamSimple")).hasSize(136);
      assertThat(named(model, "StbSecBarColumnRectSameSimple")).hasSize(15);
      assertThat(named(model, "StbSecBarSlab_RC_ConventionalStandard")).hasSize(18);
      assertHas(
          model,
          "StbSecBarColumnRectSameSimple",
          "D_main=D19 N_X=4 D_hoop=D13 pitch_hoop=100 N_hoop_X=");
    }
  }

  @Test
  void completedBarsAreWrittenAsUsual() {
    StbDocument document =
        bay.with("pitch_stirrup=\"200\"", "pitch_stirrup=\"0\"").as(StbVersion.V2_0_2).read();
    StbIndex.of(document.root())
        .all(StbSecBarBeamSimple.class)
        .forEach(bars -> bars.setPitchStirrup(150));
    Sample saved = Sample.saved(document, StbVersion.V2_0_2);
    assertThat(saved.text()).doesNotContain("partial-bars.saved");
    assertHas(tree(saved), "StbSecBarBeam_RC_Same", "N_main_top_3rd=2 pitch_stirrup=150");
  }

  @Test
  void savedBarsOfASectionThatIsGoneAreReported() {
    Sample saved = bay.with("pitch_stirrup=\"200\"", "pitch_stirrup=\"0\"").as(StbVersion.V2_1_0);
    assertThat(saved.with("<StbSecBeam_RC id=\"11\"", "<StbSecBeam_RC id=\"911\"").problems())
        .extracting(Diagnostic::code)
        .contains("stb.v1-bars-stale");
  }

  private static XmlElement model(Sample sample) {
    return StbWriter.toXml(sample.read(), StbVersion.V2_1_0, new Diagnostics()).root();
  }

  @Test
  void barsGivenInPartAreKeptButNotInvented() {
    Sample partial = bay.with("count_main_bottom_1st=\"5\"", "count_main_bottom_1st=\"0\"");
    partial.onlyProblem(WARNING, "stb.v1-incomplete-bars", "<StbSecBeam_RC ");
    assertThat(partial.as(StbVersion.V2_0_2).text())
        .doesNotContain("StbSecBarBeam_RC_Same")
        .contains("count_main_top_3rd=", "D_reinforcement_main=");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          joint_id_start="0" | joint_id_start="7" | stb.v1-kept-attribute | StbGirder@joint_id_start | 7
          offset_end_Y="-200" | level="-40" | stb.v1-kept-attribute | StbGirder@level | -40
          name="G3" idNode | colour="0" name="G3" idNode | stb.v1-kept-attribute | StbGirder@colour | 0
          <StbPosts/> | <Stairs n="2"/> | stb.v1-kept-element | Stairs | <Stairs n="2"/>
          <StbSections> | <StbSlabFrames a="1"/><StbSections> | stb.v1-kept-structure | StbSlabFrames | <StbSlabFrames a="1"/>
          """)
  void whatIsNotConvertedIsReportedAndTravels(
      String old, String changed, String code, String key, String value) {
    Sample sample = bay.with(old, changed);
    sample.onlyProblem(WARNING, code, changed);
    List<XmlElement> kept = named(tree(sample.as(StbVersion.V2_1_0)), "StbExtProperty");
    assertThat(kept)
        .filteredOn(property -> key.equals(property.get("key")))
        .extracting(
            property -> String.valueOf(property.get("value")).replace('\'', '"').replace(" /", "/"))
        .containsExactly(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          offset="100" | offset="1,5" | stb.v1-bad-value
          level="-30" | level="low" | stb.v1-bad-value
          side="False" | side="left" | stb.v1-bad-value
          x="1500" | x="1.5m" | stb.bad-number
          depth_start="800" | depth_start="8OO" | stb.bad-number
          """)
  void aBadValueIsAnErrorOnItsLine(String old, String changed, String code) {
    Sample sample = bay.with(old, changed);
    long line = sample.text().substring(0, sample.text().indexOf(changed)).lines().count();
    assertThat(sample.problems())
        .anyMatch(
            found ->
                found.severity() == ERROR
                    && found.code().equals(code)
                    && found.location().line() == line);
  }

  @Test
  void damageNeverThrows() {
    Random random = new Random(14);
    List<String> junk = List.of("", "0", "-1", "x", "1e308", "2147483647", "CENTER", "ALL");
    Pattern piece = Pattern.compile(" (?!version|encoding)\\w+=\"([^\"]*)\"|<[\\w-]+ [^<>]*/>");
    for (int round = 0; round < 24; round++) {
      String text = piece.matcher(bay.text()).replaceAll(found -> damaged(found, random, junk));
      Sample sample = new Sample(text);
      assertThat(sample.problems()).isNotEmpty();
      assertThat(sample.as(StbVersion.values()[round % 4]).read().isVersion1()).isFalse();
    }
  }

  private static String damaged(MatchResult found, Random random, List<String> junk) {
    String whole = found.group();
    return switch (random.nextInt(24)) {
      case 0 -> "";
      case 1 -> whole.startsWith("<") ? whole + whole : whole;
      case 2, 3 -> whole.replaceFirst("\"[^\"]*\"", '"' + junk.get(random.nextInt(8)) + '"');
      default -> whole;
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "windows-31j"})
  void anOriginalIsNeverOverwritten(String encoding, @TempDir Path folder) throws IOException {
    String preamble = "<!-- <ST_BRIDGE version='2.0.2'>" + "旧".repeat(70_000) + " --><ST_BRIDGE";
    byte[] bytes = bay.with("<ST_BRIDGE", preamble).text().getBytes(Charset.forName(encoding));
    Path original = Files.write(folder.resolve("old.stb"), bytes);
    Path roundabout = Files.createDirectory(folder.resolve("a")).resolve("../old.stb");
    Diagnostics diagnostics = new Diagnostics();
    assertThatThrownBy(
            () -> StbWriter.write(Sample.BAY.read(), roundabout, StbVersion.V2_0_2, diagnostics))
        .isInstanceOf(InvalidInputException.class);
    assertThat(diagnostics.all()).extracting(Diagnostic::code).containsExactly("stb.v1-original");
    assertThat(original).hasBinaryContent(bytes);
  }

  @Test
  void aConvertedFileMayBeOverwritten(@TempDir Path folder) {
    Path file = folder.resolve("new.stb");
    StbWriter.write(bay.read(), file, StbVersion.V2_1_0, new Diagnostics());
    StbWriter.write(bay.read(), file, StbVersion.V2_0_2, new Diagnostics());
    assertThat(StbReader.read(file, new Diagnostics()).version()).isEqualTo(StbVersion.V2_0_2);
  }

  @Test
  void ourFilePassesTheOfficialSchemas() throws IOException, SAXException {
    for (StbVersion version : List.of(StbVersion.V2_0_2, StbVersion.V2_1_0)) {
      assertThat(OfficialSchemas.breaches(bay.as(version).text(), version)).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"braced", "mixed", "rc"})
  void aRealFileArrivesWholeAndPassesTheOfficialSchemas(String name)
      throws IOException, SAXException {
    Sample real =
        new Sample(Files.readString(SharedFiles.path("stb/models/asin-1.3-" + name + ".stb")));
    Diagnostics diagnostics = new Diagnostics();
    StbDocument document = real.read(diagnostics);
    assertThat(diagnostics.of(ERROR)).isEmpty();
    StbIndex index = StbIndex.of(document.root());
    assertThat(index.all(StbNode.class)).hasSize(real.text().split("<StbNode ").length - 1);
    assertThat(index.all(PlacedMember.class)).hasSize(real.text().split(" id_section=").length - 1);
    for (StbVersion version : List.of(StbVersion.V2_0_2, StbVersion.V2_1_0)) {
      assertThat(OfficialSchemas.breaches(Sample.saved(document, version).text(), version))
          .isEmpty();
    }
  }

  private static XmlElement tree(Sample sample) {
    return XmlReader.readElement(sample.as(StbVersion.V2_0_2).text(), "a.stb", new Diagnostics());
  }

  private static List<XmlElement> named(XmlElement tree, String name) {
    List<XmlElement> all = new ArrayList<>();
    tree.walk(all::add);
    return all.stream().filter(element -> element.is(name)).toList();
  }

  /** Some element of the name has these attributes; one with no value must be absent. */
  private static void assertHas(XmlElement tree, String name, String attributes) {
    List<String> keys = List.of(attributes.replaceAll("=\\S*", "").split(" "));
    assertThat(named(tree, name))
        .map(
            element ->
                String.join(
                    " ",
                    keys.stream()
                        .map(key -> key + "=" + (element.has(key) ? element.get(key) : ""))
                        .toList()))
        .contains(attributes);
  }
}
