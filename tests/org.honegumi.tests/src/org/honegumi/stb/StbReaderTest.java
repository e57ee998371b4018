package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.honegumi.core.Severity.ERROR;
import static org.honegumi.core.Severity.WARNING;
import static org.honegumi.stb.Sample.BAY;
import static org.honegumi.stb.Sample.BEAM;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.Location;
import org.honegumi.stb.model.StbCalLoadCase;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is tolerated, what is an error, and where things are said to be. */
class StbReaderTest {
  @Test
  void soundFilesHaveNoProblems() {
    assertThat(BEAM.problems()).isEmpty();
    assertThat(BAY.problems()).isEmpty();
  }

  @Test
  void letterCaseAndBlanksChangeNothing() {
    Sample sloppy =
        BEAM.with("\"true\"", "\"TRUE\"")
            .with("\"RC\"", "\" rc\"")
            .with("\"6000.00\"", "\"\u3000 6.0E3 \"")
            .with("id_section=\"5\"", "id_section=\" 5 \"");
    assertThat(sloppy.problems()).isEmpty();
    assertThat(EcoreUtil.equals(sloppy.read().root(), BEAM.read().root())).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "INF", "Infinity", "1,5", "1e999", "6000mm", "0x10", "5d", "-"})
  void whatIsNoNumberIsAnErrorOnItsLine(String text) {
    Sample bad = BEAM.with("\"-50\"", "\"" + text + "\"");
    assertThat(bad.onlyProblem(ERROR, "stb.bad-number", "<StbGirder ").message())
        .contains("StbGirder 12", "offset_start_Z", text);
    assertThat(bad.find(StbGirder.class, 12).isSetOffsetStartZ()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5", "2147483648"})
  void anIdMustBeWhole(String text) {
    BEAM.with("id_section=\"5\"", "id_section=\"" + text + "\"")
        .onlyProblem(ERROR, "stb.bad-number", "<StbGirder ");
  }

  @Test
  void aBadValueHauntsEveryCopyUntilItIsEdited() {
    StbDocument document = BEAM.with("\"-50\"", "\"abc\"").read().copy();
    Diagnostics before = new Diagnostics();
    ModelChecks.check(document, before);
    assertThat(before.hasErrors()).isTrue();

    StbIndex.of(document.root()).all(StbGirder.class).getFirst().setOffsetStartZ(-50);
    Diagnostics after = new Diagnostics();
    ModelChecks.check(document.copy(), after);
    assertThat(after.all()).isEmpty();
  }

  @Test
  void aChoiceIsAnErrorOnlyWhereNumbersDependOnIt() {
    BEAM.with("\"RC\"", "\"WOOD\"").onlyProblem(ERROR, "stb.bad-choice", "<StbGirder ");
    BEAM.with("ON_GRID", "ON_MOON")
        .problems()
        .forEach(p -> assertThat(p.severity()).isEqualTo(WARNING));
    assertThat(BEAM.with("ON_GRID", "ON_MOON").problems()).isNotEmpty();
  }

  @Test
  void whatIsUnknownOrEmptyIsOneWarningForAllItsRepeats() {
    BEAM.with("kind=\"ON_GRID\"", "kind=\"ON_GRID\" colour=\"red\"")
        .onlyProblem(WARNING, "stb.unknown-attribute", "<StbNode ");
    BEAM.with("kind=\"ON_GRID\"", "kind=\"ON_GRID\" id_member=\"\"")
        .onlyProblem(WARNING, "stb.empty-value", "<StbNode ");
    BEAM.with("</StbNodes>", "<Note/><Note/></StbNodes>")
        .onlyProblem(WARNING, "stb.unknown-element", "<Note");
  }

  @Test
  void anElementOutOfOrderIsReadWithAWarning() {
    String common =
        BEAM.text().lines().filter(line -> line.contains("<StbCommon")).findFirst().orElseThrow();
    Sample late = BEAM.with(common + "\n", "").with("</StbModel>", "</StbModel>\n" + common);
    late.onlyProblem(WARNING, "stb.element-order", "<StbCommon");
    assertThat(late.read().root().getStbCommon().getAppName()).isEqualTo("Honegumi");
  }

  @Test
  void aSecondListOfMembersIsNotDroppedQuietly() {
    BEAM.with("</StbMembers>", "<StbGirders><StbGirder id=\"13\"/></StbGirders></StbMembers>")
        .onlyProblem(ERROR, "stb.repeated-element", "<StbGirders><");
  }

  @ParameterizedTest
  @CsvSource({
    "<ST_BRIDGE version='1.5.00'/>, stb.unknown-version",
    "<ST_BRIDGE version='3.0.0'/>, stb.unknown-version",
    "<ST_BRIDGE/>, stb.unknown-version",
    "<html/>, stb.foreign"
  })
  void otherFilesAreRefusedByName(String text, String code) {
    assertThatThrownBy(new Sample(text)::read)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageEndingWith("[" + code + "]");
  }

  @Test
  void prefixedNamesAreReadAndWrittenBack() {
    Sample prefixed =
        new Sample(BEAM.text().replaceAll("<(/?)(S[tT])", "<$1s:$2")).with("xmlns=", "xmlns:s=");
    assertThat(prefixed.find(StbNode.class, 2).getX()).isEqualTo(6000);
    assertThat(prefixed.as(StbVersion.V2_1_0)).isEqualTo(prefixed);
  }

  @Test
  void objectsAreLocatedInTheFileOrInTheirScript() {
    StbDocument document = BEAM.read();
    StbCalLoadCase added = StbFactory.eINSTANCE.createStbCalLoadCase();
    added.setId(3);
    Containers.add(document.root(), added);
    assertThat(document.locate(added)).isEqualTo(new Location("a.stb", 2, "StbCalLoadCase 3"));

    document.setOrigin(added, new Location("a.loads", 7, ""));
    StbDocument copy = document.copy();
    StbIndex index = StbIndex.of(copy.root());
    assertThat(copy.locate(index.all(StbCalLoadCase.class).getFirst()))
        .isEqualTo(new Location("a.loads", 7, "StbCalLoadCase 3"));
    assertThat(copy.locate(index.all(StbGirder.class).getFirst()))
        .isEqualTo(new Location("a.stb", 18, "StbGirder 12"));
  }
}
