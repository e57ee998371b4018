package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.core.Severity.ERROR;
import static org.honegumi.core.Severity.WARNING;
import static org.honegumi.stb.Sample.BAY;
import static org.honegumi.stb.Sample.BEAM;

import org.honegumi.core.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each sample has one fault put in, and must give one diagnostic on that line. */
class ModelChecksTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "X=\"\"", "X=\" \""})
  void aNodeWithoutXIsAnError(String instead) {
    BEAM.with("X=\"6000.00\"", instead)
        .onlyProblem(ERROR, "stb.missing-value", "<StbNode id=\"2\"");
  }

  @Test
  void aMissingNameIsOnlyAWarning() {
    BEAM.with(" app_version=\"test\"", "").onlyProblem(WARNING, "stb.missing-value", "<StbCommon");
  }

  @Test
  void aNodeIdUsedTwiceIsAnError() {
    String second = "<StbNode id=\"2\" X=\"1\" Y=\"1\" Z=\"1\" kind=\"OTHER\"/>";
    BEAM.with("</StbNodes>", second + "</StbNodes>").onlyProblem(ERROR, "stb.duplicate-id", second);
  }

  @Test
  void aShapeNameUsedTwiceIsAnErrorOnlyForAnotherSize() {
    String shape = "<StbSecBuild-H name=\"H700\" A=\"700\"";
    String same = "<StbSecBuild-H name=\"H600\" A=\"600.0\"";
    String other = "<StbSecBuild-H name=\"H600\" A=\"700\"";
    BAY.with(shape, same).onlyProblem(WARNING, "stb.repeated-shape", same);
    BAY.with(shape, other).onlyProblem(ERROR, "stb.ambiguous-shape", other);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id_node_top="3"                   | id_node_top="9"                    | <StbColumn id="1"   | StbNode 9
          id_section="3" kind_structure="S" | id_section="3" kind_structure="RC" | <StbBeam id         | StbSecBeam_RC 3
          >3 4 6 5<                         | >3 4 8 9<                          | <StbSlab id         | StbNode 8, 9
          MemList>1 2<                      | MemList>1 7<                       | <StbCalGirderMemberLoadArr | StbGirder 7
          LoadList>1<                       | LoadList>4<                        | <StbCalGirderMemberLoadArr | StbCalMemberLoad 4
          id_loadcase="1"                   | id_loadcase="2"                    | <StbCalMemberLoad id | StbCalLoadCase 2
          id_property="1" id_node_start="1" | id_property="1" id_node_start="2"  | <StbAnaTruss id     | StbAnaNode 2
          """)
  void aReferenceToNothingIsAnError(String old, String faulty, String place, String missing) {
    Diagnostic error = BAY.with(old, faulty).onlyProblem(ERROR, "stb.dangling-reference", place);
    assertThat(error.message()).contains(missing);
  }

  @Test
  void aStoreyMayListANodeTooMany() {
    BEAM.with("<StbNodeId id=\"1\"", "<StbNodeId id=\"9\"")
        .onlyProblem(WARNING, "stb.dangling-reference", "<StbNodeId id");
  }

  @Test
  void anUndefinedShapeIsNamed() {
    BAY.with("shape=\"2L\"", "shape=\"3L\"")
        .onlyProblem(WARNING, "stb.unknown-shape", "shape=\"3L");
  }

  @Test
  void aMemberBetweenCoincidentNodesIsAnError() {
    BEAM.with("\"6000.00\"", "\"0\"").onlyProblem(ERROR, "stb.zero-length", "<StbGirder ");
  }
}
