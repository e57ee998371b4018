package org.honegumi.stb.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.stb.rules.RuleCases.brief;
import static org.honegumi.stb.rules.RuleCases.check;
import static org.honegumi.stb.rules.RuleCases.findings;
import static org.honegumi.stb.rules.RuleCases.nest;
import static org.honegumi.stb.rules.RuleCases.read;

import java.util.List;
import java.util.Locale;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbReader;
import org.honegumi.testing.ProjectFiles;
import org.honegumi.testing.SharedFiles;
import org.honegumi.workflow.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of rule on cases taken from the specification's words, and on real files. */
class ConditionalRulesTest {
  private static final String SUPPORT =
      nest(
          "StbCalConditionArrangements/StbCalNodeRestrictionArr",
          nest("StbCalNodeRestrictionList", "1") + nest("StbCalNodeRestrictionNodeList", "1"));

  private static String restriction(String attributes, String arrangements) {
    String element = "<StbCalNodeRestriction id='1' " + attributes + "/>";
    return nest(
        "StbCalData", nest("StbCalCondition/StbCalNodeRestrictions", element) + arrangements);
  }

  @Test
  void missingSpringIsAnErrorOnlyWhereItIsUsed() {
    assertThat(findings(restriction("e_Z='SPRING'", SUPPORT)))
        .containsExactly("ERROR required 4.4.44");
    assertThat(findings(restriction("e_Z='SPRING'", "")))
        .containsExactly("WARNING required 4.4.44");
    assertThat(findings(restriction("e_Z='SPRING' e_spring_Z='5'", SUPPORT))).isEmpty();
  }

  @Test
  void validationRunsTheRulesButNotOnAnUnreadableValue() {
    Diagnostics missing = new Diagnostics();
    Workflow.validate(read("2.1.0", restriction("e_Z='SPRING'", "")), missing);
    assertThat(missing.all()).extracting(Diagnostic::code).contains("stb.rule-required");
    Diagnostics unreadable = new Diagnostics();
    Workflow.validate(read("2.1.0", restriction("e_Z='SPRING' e_spring_Z='x'", "")), unreadable);
    assertThat(unreadable.all()).extracting(Diagnostic::code).doesNotContain("stb.rule-required");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "en|when e_Z is SPRING, e_spring_Z must be given (calculation specification 2.1, 4.4.44)",
        "ja|「e_Z が SPRING」の場合、e_spring_Z が必要です（仕様書 計算データ編 Ver.2.1 の 4.4.44）"
      })
  void messageNamesElementConditionAndSection(String language, String text) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.of(language));
    try {
      assertThat(check(read("2.1.0", restriction("e_Z='SPRING'", ""))))
          .extracting(Diagnostic::message)
          .containsExactly("StbCalNodeRestriction 1: " + text);
    } finally {
      Locale.setDefault(before);
    }
  }

  /** The number of columns that the specification's table fills for each type. */
  @ParameterizedTest
  @CsvSource({
    "CONCENTRATED,2",
    "CONCENTRATED,4",
    "MOMENT,6",
    "CONCENTRATED_BYNUMBER,2",
    "DISTRIBUTED_TRIANGLE,2",
    "DISTRIBUTED_QUADRILATERAL1,4",
    "DISTRIBUTED_QUADRILATERAL2,4",
    "DISTRIBUTED_3POINT_SPECIFY1,6",
    "DISTRIBUTED_3POINT_SPECIFY2,6",
    "INPUT_CMQ,5",
    "TORTOISE_SHELL1,3",
    "TORTOISE_SHELL2,3",
    "TORTOISE_SHELL3,6",
    "TORTOISE_SHELL4,3"
  })
  void memberLoadNeedsItsParameters(String type, int count) {
    assertThat(memberLoad(type, count, 2)).isEmpty();
    assertThat(memberLoad(type, count - 1, 2)).containsExactly("WARNING required 4.3.26");
  }

  @Test
  void memberLoadHasNoOtherParametersAndSomeSize() {
    assertThat(memberLoad("DISTRIBUTED_UNIFORM", 1, 2)).isEmpty();
    assertThat(memberLoad("DISTRIBUTED_UNIFORM", 2, 2)).containsExactly("WARNING forbidden 4.3.26");
    assertThat(memberLoad("DISTRIBUTED_UNIFORM", 6, 0)).isEmpty();
    assertThat(memberLoad("DISTRIBUTED_QUADRILATERAL1", 4, 0))
        .containsExactly("WARNING value 4.3.26");
  }

  private static List<String> memberLoad(String type, int count, int value) {
    StringBuilder load = new StringBuilder("<StbCalMemberLoad id='1' type='" + type + "'");
    for (int i = 1; i <= count; i++) {
      load.append(" P").append(i).append("='").append(value).append("'");
    }
    return findings(nest("StbCalData/StbCalLoad/StbCalAdditionalLoads", load + "/>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          StbModel/StbStories | <StbStory height='0'/><StbStory height='%s'/> | 3000 | 0.0 | parts 4.4.1
          StbModel/StbStories | <StbStory kind='DEPENDENCE' id_dependence='%s'/> | 2 | 0 | required 4.4.1
          StbModel/StbNodes | <StbNode kind='ON_GRID' id_member='%s'/> | 0 | 4 | forbidden 4.2.1
          StbModel/StbAxes | <StbArcAxes start_angle='0' %s/> | end_angle='90' | X='0' | required 4.3.2
          StbModel/StbSections/StbSecSteel | <StbSecRoll-L A='%s' B='75'/> | 75 | 65 | value 6.26.11
          StbModel/StbJoints/StbJointBeamShapeH | <StbJointShapeHWeb e2='40' %s/> | e1='40' | plate_length='290' | forbidden 7.1.1.3
          StbModel/StbJoints/StbJointBeamShapeH/StbJointShapeHFlange | <StbJointShapeHFlangeBolt id_order='1' mf='%s'/> | 2 | 4 | required 7.1.1.2
          StbModel/StbMembers/StbIsolatingDevices/StbIsolatingDevice number='2' | <StbIsolatingDevicePosition/>%s | <StbIsolatingDevicePosition/> | "" | value 5.9.1
          StbModel/StbMembers/StbGirders/StbGirder id_node_start='1' id_node_end='2'/StbGirderViaNode | <StbNodeIdOrder>%s</StbNodeIdOrder> | 3 | 3 2 | parts 5.2.1.1
          StbModel/StbMembers/StbWalls/StbWall | <StbNodeIdOrder>1 2 3</StbNodeIdOrder><StbWallOffsetList><StbWallOffset id_node='%s'/></StbWallOffsetList> | 3 | 4 | parts 5.8.1.1
          StbModel/StbSections/StbSecBeam_RC | <StbSecFigureBeam_RC order='1'/><StbSecFigureBeam_RC order='%s'/> | 2 | 3 | parts 6.6.1
          StbModel/StbSections/StbSecWall_RC/StbSecBarArrangementWall_RC | <StbSecBarWall_RC_Single pos='VERTICAL'/><StbSecBarWall_RC_Single pos='%s'/> | HORIZONTAL | VERTICAL | parts 6.14.2
          StbModel/StbSections/StbSecFoundation_RC/StbSecBarArrangementFoundation_RC | <StbSecBarFoundation_RC_Rect pos='X_BOTTOM'/>%s | <StbSecBarFoundation_RC_Rect pos='Y_BOTTOM'/> | "" | parts 6.18.2.1
          StbModel/StbSections/StbSecColumn_SRC | <StbSecFigureColumn_SRC/><StbSecSteelFigureColumn_SRC base_type='%s'><StbSecSteelColumn_SRC_NotSame pos='TOP'/></StbSecSteelFigureColumn_SRC> | UNEMBEDDED | NONE | parts 6.4.3
          StbCalData/StbCalCondition/StbCalNodePanels | <StbCalNodePanel B_X='400' D_X='600' %s/> | t_X='19' | G='79000' | required 4.4.46
          StbCalData/StbCalLoad/StbCalAdditionalLoads | <StbCalPointLoad %s/> | P3='-1' | id='1' | required 4.3.28
          StbCalData/StbCalLoad/StbCalLoadCases | <StbCalLoadCase category='ANALYSIS' kind='WINDLOAD' %s/> | direction='0' | id='1' | required 4.3.24
          StbCalData/StbCalLoad/StbCalLoadCases | <StbCalLoadCase category='STANDARD' kind='%s'/> | SNOWLOAD | OTHER | value 4.3.24
          StbExtensions/StbExtension/StbExtObject | <StbExtProperty type='integer' value='%s'/> | -3 | 3.5 | value 10.2.1.1
          StbExtensions/StbExtension/StbExtElement | <StbExtPropertyDef type='double' default='%s'/> | 3.5 | none | value 10.2.2.1
          """)
  void oneValueKeepsOrBreaksTheRule(
      String parents, String element, String sound, String broken, String finding) {
    assertThat(findings(nest(parents, element.formatted(sound)))).isEmpty();
    assertThat(findings(nest(parents, element.formatted(broken))))
        .containsExactly("WARNING " + finding);
  }

  private static String girder(String attributes, String switches, String sectionAttributes) {
    String parts =
        "<StbSecSteelBeam_S_Shape order='1'/><StbSecSteelBeam_S_Shape order='2'/>"
            + "<StbSecSteelBeam_S_Shape order='3'/>";
    return nest(
        "StbModel",
        nest("StbMembers/StbGirders/StbGirder id='1' kind_structure='S' " + attributes, switches)
            + nest(
                "StbSections/StbSecBeam_S id='1' " + sectionAttributes + "/StbSecSteelFigureBeam_S",
                parts));
  }

  @Test
  void rulesReadThroughReferencesAndDefaults() {
    String outer = "id_section='1' section_io_start='OUT'";
    assertThat(findings(girder(outer, "", "isOutin='true'"))).isEmpty();
    assertThat(findings(girder(outer, "", ""))).containsExactly("WARNING value 5.4.1");
  }

  @Test
  void switchesFollowThePartsOfTheirSection() {
    String switches =
        "<StbGirderSteelSwitch order='%d' distance='5000'/>"
            + "<StbGirderSteelSwitch order='1' distance='%d'/>";
    assertThat(findings(girder("id_section='1'", switches.formatted(2, 1000), ""))).isEmpty();
    assertThat(findings(girder("id_section='1'", switches.formatted(2, 6000), "")))
        .containsExactly("WARNING parts 5.4.1.4");
    assertThat(findings(girder("id_section='1'", switches.formatted(4, 1000), "")))
        .containsExactly("WARNING parts 5.4.1.4");
    assertThat(findings(girder("id_section='9'", switches.formatted(4, 1000), ""))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2.1.0,1", "2.0.2,0"})
  void olderFilesAreNotAskedForWhatTheirVersionLacks(String version, int count) {
    String parts =
        "<StbSecSteelColumn_S_NotSame pos='BOTTOM'/><StbSecSteelColumn_S_NotSame pos='TOP'/>";
    String model =
        nest("StbMembers/StbColumns", "<StbColumn id='1' id_section='1' kind_structure='S'/>")
            + nest("StbSections/StbSecColumn_S id='1'/StbSecSteelFigureColumn_S", parts);
    assertThat(check(read(version, nest("StbModel", model)))).hasSize(count);
  }

  @Test
  void repeatsAreFoldedIntoOneWarning() {
    assertThat(findings(nest("StbModel/StbNodes", "<StbNode kind='ON_BEAM'/>".repeat(50))))
        .containsExactly("WARNING required 4.2.1");
  }

  @Test
  void theExampleIsClean() {
    Diagnostics reading = new Diagnostics();
    assertThat(
            check(StbReader.read(ProjectFiles.path("models/examples/office/office.stb"), reading)))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "asin-1.3-mixed",
        "asin-1.3-rc",
        "minimal-2.1.0",
        "ss7-2.0.1-steel",
        "ss7-2.0.2-steel-a",
        "ss7-2.0.2-steel-b"
      })
  void soundRealFilesAreClean(String name) {
    assertThat(check(real(name))).isEmpty();
  }

  /** In that file every node is ON_GIRDER with no id_member, and no concrete has a grade. */
  @Test
  void faultsOfRealFileAreFound() {
    assertThat(brief(check(real("hoaryfox-2.0.2-steel"))))
        .containsExactly("WARNING required 4.2.1", "WARNING value 4.3.1.1", "WARNING required 3.2");
  }

  private static StbDocument real(String name) {
    return StbReader.read(SharedFiles.path("stb/models/" + name + ".stb"), new Diagnostics());
  }
}
