package org.honegumi.building.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.honegumi.core.Severity.ERROR;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.Progress;
import org.honegumi.stb.References;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbReader;
import org.honegumi.stb.checks.CheckReport;
import org.honegumi.stb.model.StbAnaSection;
import org.honegumi.testing.SharedFiles;
import org.honegumi.workflow.Analysis;
import org.honegumi.workflow.AnalysisSource;
import org.honegumi.workflow.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A portal frame with a wall in it, 6 m by 3 m, to which each test adds its faults. */
class BuildingChecksTest {
  private static final String PORTAL =
      """
      <ST_BRIDGE version="2.1.0" xmlns="https://www.building-smart.or.jp/dl">
      <StbCommon project_name="p" app_name="a" app_version="1" strength_concrete="Fc24"/>
      <StbModel><StbNodes>
      <StbNode id="1" X="0" Y="0" Z="0" kind="OTHER"/>
      <StbNode id="2" X="6000" Y="0" Z="0" kind="OTHER"/>
      <StbNode id="3" X="6000" Y="0" Z="3000" kind="OTHER"/>
      <StbNode id="4" X="0" Y="0" Z="3000" kind="OTHER"/>
      <StbNode id="5" X="2000" Y="0" Z="3000" kind="OTHER"/>
      <StbNode id="6" X="2000" Y="2000" Z="3000" kind="OTHER"/>
      <StbNode id="7" X="4000" Y="2000" Z="3000" kind="OTHER"/>
      <StbNode id="8" X="0" Y="0" Z="3000" kind="OTHER"/>
      </StbNodes><StbMembers><StbColumns>
      <StbColumn id="1" name="C" id_node_bottom="1" id_node_top="4" id_section="1" kind_structure="S"/>
      <StbColumn id="2" name="C" id_node_bottom="2" id_node_top="3" id_section="1" kind_structure="S"/>
      </StbColumns><StbGirders>
      <StbGirder id="1" name="G" id_node_start="4" id_node_end="3" id_section="1" kind_structure="RC" isFoundation="false"/>
      </StbGirders><StbWalls>
      <StbWall id="1" name="W" id_section="1" kind_structure="RC" kind_layout="ON_GIRDER">
      <StbNodeIdOrder>1 2 3 4</StbNodeIdOrder></StbWall>
      </StbWalls><StbOpenArrangements>
      <StbOpenArrangement id="1" id_section="1" kind_member="WALL" id_member="1" position_X="4000" position_Y="1000" rotate="0"/>
      </StbOpenArrangements></StbMembers><StbSections>
      <StbSecColumn_S id="1" name="C1"><StbSecSteelFigureColumn_S>
      <StbSecSteelColumn_S_Same shape="tube" strength_main="STK400"/>
      </StbSecSteelFigureColumn_S></StbSecColumn_S>
      <StbSecBeam_RC id="1" name="G1"><StbSecFigureBeam_RC order="1">
      <StbSecBeamStraight width="400" depth="700"/></StbSecFigureBeam_RC></StbSecBeam_RC>
      <StbSecWall_RC id="1" name="W1"><StbSecFigureWall_RC>
      <StbSecWall_RC_Straight t="150"/></StbSecFigureWall_RC></StbSecWall_RC>
      <StbSecOpen_RC id="1" name="O1" length_X="2000" length_Y="1500"/>
      <StbSecSteel>
      <StbSecPipe name="tube" D="267.4" t="12"/>
      </StbSecSteel>
      </StbSections></StbModel></ST_BRIDGE>
      """;

  @Test
  void thePortalIsSound() {
    assertThat(check()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          >1 2 3 4<         | >1 2 5 3<            | ERROR building.bad-outline StbWall 1:18
          >1 2 3 4<         | >4 5 3<              | ERROR building.bad-outline StbWall 1:18
          position_X="4000" | position_X="4010"    | WARNING stb.opening-outside StbOpenArrangement 1:21
          rotate="0"        | rotate="270"         | WARNING stb.opening-outside StbOpenArrangement 1:21
          STK400            | STK450               | WARNING building.material-unknown StbSecColumn_S 1/StbSecSteelColumn_S_Same:24
          STK400            | SD345                | WARNING building.material-unknown StbSecColumn_S 1/StbSecSteelColumn_S_Same:24
          Fc24              | C30/37               | ERROR building.concrete-unknown StbCommon:2
          D="267.4"         | D="12"               | ERROR building.shape-impossible StbSecColumn_S 1:23
          """)
  void aFaultIsNamedAtItsLine(String old, String faulty, String finding) {
    assertThat(check(old, faulty)).containsExactly(finding);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ｓｎ４９０ｂ", "BCP 325", "SN400", "BT-HT385C"})
  void aKnownGradeMayBeSpeltInAnyWay(String grade) {
    assertThat(check("STK400", grade)).isEmpty();
  }

  @Test
  void aMemberOnTheSamePlaceIsADuplicateUnlessItIsOffset() {
    assertThat(check("</StbGirders>", girder(2, 3, 8, "") + "</StbGirders>"))
        .containsExactly("WARNING stb.duplicate-member StbGirder 2:17");
    String lower = "offset_start_X=\"0\" offset_start_Y=\"0\" offset_start_Z=\"-900\"";
    assertThat(check("</StbGirders>", girder(2, 3, 8, lower) + "</StbGirders>")).isEmpty();
  }

  @Test
  void aMemberIsConnectedPartwayAlongAnotherOrByACoincidentNode() {
    assertThat(check("</StbGirders>", girder(2, 5, 6, "") + "</StbGirders>")).isEmpty();
    assertThat(check("</StbGirders>", girder(2, 8, 6, "") + "</StbGirders>")).isEmpty();
    assertThat(check("</StbGirders>", girder(2, 6, 7, "") + "</StbGirders>"))
        .containsExactly("WARNING stb.unconnected StbGirder 2:17");
  }

  @Test
  void aMemberTooShortForTheAnalysisIsAnError() {
    assertThat(
            check(
                "</StbGirders>",
                girder(2, 4, 8, "") + "</StbGirders>",
                "id=\"8\" X=\"0\"",
                "id=\"8\" X=\"3\""))
        .containsExactly("ERROR building.zero-length StbGirder 2:17");
  }

  @Test
  void anImpossibleSectionOrShapeThatNothingUsesIsAWarning() {
    String wall =
        "<StbSecWall_RC id=\"2\" name=\"W2\"><StbSecFigureWall_RC><StbSecWall_RC_Straight/>"
            + "</StbSecFigureWall_RC></StbSecWall_RC>";
    String pipe = "<StbSecPipe name=\"spare\" D=\"4\" t=\"4\"/>";
    assertThat(
            check(
                "<StbSecOpen_RC ",
                wall + "<StbSecOpen_RC ",
                "<StbSecSteel>",
                "<StbSecSteel>" + pipe))
        .containsExactly(
            "WARNING stb.missing-value StbSecWall_RC 2/StbSecWall_RC_Straight:30",
            "WARNING building.section-size StbSecWall_RC 2:30",
            "WARNING building.shape-entry-impossible StbSecPipe spare:31");
  }

  @Test
  void aSizeFromANameGivesTheResultsOfTheSizeWrittenOut() {
    Diagnostics diagnostics = new Diagnostics();
    Analysis named = analyze(read("tube", "P-267*120", "D=\"267.4\"", "D=\"12\""), diagnostics);
    assertThat(diagnostics.all())
        .filteredOn(found -> found.code().equals("building.shape-from-name"))
        .singleElement()
        .matches(found -> found.message().contains("D = 267.4, t = 12"));
    // π/4 (267.4² − 243.4²)
    assertThat(StbIndex.within(named.building().orElseThrow().model()).all(StbAnaSection.class))
        .anyMatch(section -> Math.abs(section.getAx() - 9628.35) < 0.01);
  }

  @Test
  void checkAndAnalyzeBothNameEveryFaultInOneRun() {
    StbDocument document =
        read(
            "id_node_bottom=\"2\"", "id_node_bottom=\"9\"",
            "D=\"267.4\"", "D=\"12\"",
            "width=\"400\"", "width=\"0\"",
            ">1 2 3 4<", ">1 2 5 3<");
    List<String> all =
        List.of(
            "stb.dangling-reference",
            "building.shape-impossible",
            "building.section-size",
            "building.bad-outline");
    Diagnostics checked = new Diagnostics();
    Workflow.validate(document, checked);
    assertThat(checked.of(ERROR)).map(Diagnostic::code).containsExactlyInAnyOrderElementsOf(all);
    Diagnostics analysed = new Diagnostics();
    assertThatThrownBy(() -> analyze(document, analysed)).isInstanceOf(InvalidInputException.class);
    assertThat(analysed.of(ERROR)).containsExactlyInAnyOrderElementsOf(checked.of(ERROR));
  }

  @Test
  void aCrossedWallAloneStopsTheAnalysis() {
    Diagnostics found = new Diagnostics();
    assertThatThrownBy(() -> analyze(read(">1 2 3 4<", ">1 2 5 3<"), found))
        .isInstanceOf(InvalidInputException.class);
    assertThat(found.of(ERROR)).map(Diagnostic::code).containsExactly("building.bad-outline");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hoaryfox-2.0.2-steel",
        "ss7-2.0.1-rc",
        "ss7-2.0.1-steel",
        "ss7-2.0.2-steel-a",
        "asin-1.3-rc"
      })
  void aSoundRealBuildingRaisesNoAlarm(String name) {
    StbDocument document =
        StbReader.read(SharedFiles.path("stb/models/" + name + ".stb"), new Diagnostics());
    Diagnostics found = new Diagnostics();
    CheckReport report = new CheckReport(document, found);
    BuildingChecks.check(References.of(document.root()), report);
    report.finish();
    assertThat(found.all()).isEmpty();
  }

  private static String girder(int id, int start, int end, String more) {
    return ("<StbGirder id=\"%s\" name=\"G\" id_node_start=\"%s\" id_node_end=\"%s\" id_section=\"1\""
            + " kind_structure=\"RC\" isFoundation=\"false\" %s/>")
        .formatted(id, start, end, more);
  }

  private static Analysis analyze(StbDocument document, Diagnostics diagnostics) {
    return Workflow.analyze(document, null, AnalysisSource.AUTOMATIC, diagnostics, Progress.NONE);
  }

  /** The arguments are pairs: a text, and what replaces it. */
  private static StbDocument read(String... edits) {
    String text = PORTAL;
    for (int i = 0; i < edits.length; i += 2) {
      assertThat(text).contains(edits[i]);
      text = text.replace(edits[i], edits[i + 1]);
    }
    return StbReader.read(text.getBytes(StandardCharsets.UTF_8), "a.stb", new Diagnostics());
  }

  private static List<String> check(String... edits) {
    Diagnostics diagnostics = new Diagnostics();
    Workflow.validate(read(edits), diagnostics);
    return diagnostics.all().stream()
        .filter(found -> !found.code().startsWith("stb.rule-"))
        .map(
            found ->
                "%s %s %s:%s"
                    .formatted(
                        found.severity(),
                        found.code(),
                        found.location().element(),
                        found.location().line()))
        .toList();
  }
}
