package org.honegumi.stb.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.stb.compare.Models.differences;
import static org.honegumi.stb.compare.Models.edited;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbVersion;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.testing.ProjectFiles;
import org.honegumi.testing.SharedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One small frame, edited in one way at a time. */
class ComparisonTest {
  private static final String FRAME = load();
  private static final String GIRDER = "Girder 2G1, 2FL, Y1: X1–X2";
  private static final String GIRDER_ENDS = "id_node_start=\"3\" id_node_end=\"4\"";
  private static final String GIRDER_REVERSED = "id_node_start=\"4\" id_node_end=\"3\"";
  private static final String LOAD = "type=\"DISTRIBUTED_UNIFORM\" P1=\"5\"";

  private static String load() {
    try {
      return Files.readString(
          ProjectFiles.path("tests/org.honegumi.tests/resources/compare/frame.stb"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static List<String> after(String... edits) {
    return differences(FRAME, edited(FRAME, edits));
  }

  @Test
  void givesObjectsAndLines() {
    StbDocument first = Models.read(FRAME);
    StbDocument second =
        Models.read(edited(FRAME, "<StbGirder ", "\n<StbGirder strength_concrete=\"Fc30\" "));
    List<Difference> found = Comparison.of(first, second).differences();
    int line = (int) FRAME.substring(0, FRAME.indexOf("<StbGirder ")).lines().count();
    assertThat(found).hasSize(1);
    Difference.Side before = Objects.requireNonNull(found.getFirst().before());
    Difference.Side after = Objects.requireNonNull(found.getFirst().after());
    assertThat(found.getFirst().category()).isEqualTo(Category.MEMBER);
    assertThat(before.object()).isSameAs(StbIndex.of(first.root()).all(StbGirder.class).getFirst());
    assertThat(List.of(before.location().line(), after.location().line()))
        .containsExactly(line, line + 1);
    assertThat(differences(first, second))
        .containsExactly("CHANGED " + GIRDER + " | strength_concrete: (none) → Fc30");
  }

  @Test
  void toleranceHoldsWhereverTheNodeLies() {
    for (int step = 0; step < 50; step++) {
      double y = 0.4 * step;
      String here = edited(FRAME, "id=\"1\" X=\"0\" Y=\"0\"", "id=\"1\" X=\"0\" Y=\"" + y + "\"");
      String near = edited(here, "Y=\"" + y + "\"", "Y=\"" + (y + 0.45) + "\"");
      String far = edited(here, "Y=\"" + y + "\"", "Y=\"" + (y + 0.55) + "\"");
      assertThat(differences(here, near)).isEmpty();
      assertThat(differences(here, far)).hasSize(2);
    }
  }

  @Test
  void movedNodeShowsWithItsMembers() {
    assertThat(after("id=\"1\" X=\"0\"", "id=\"1\" X=\"-300\""))
        .containsExactly(
            "CHANGED Node 1FL, X1/Y1 | X: 0 → -300",
            "CHANGED Column 1C1, 1FL–2FL, X1/Y1 | id_node_bottom: (0, 0, 0) → (-300, 0, 0)");
  }

  @Test
  void guidFollowsMovedMember() {
    String moved = edited(FRAME, GIRDER_ENDS, "id_node_start=\"1\" id_node_end=\"2\"");
    assertThat(differences(FRAME, moved))
        .singleElement()
        .asString()
        .startsWith("CHANGED " + GIRDER + " | id_node_start");
    assertThat(differences(FRAME, edited(moved, "guid=\"a", "guid=\"b")))
        .extracting(line -> line.replaceFirst(" \\|.*", ""))
        .containsExactly(
            "REMOVED " + GIRDER,
            "ADDED Girder 2G1, 1FL, Y1: X1–X2",
            "REMOVED Member load in case dead on " + GIRDER,
            "ADDED Member load in case dead on Girder 2G1, 1FL, Y1: X1–X2");
  }

  @Test
  void renamedStoryShowsOnce() {
    assertThat(after("\"2FL\"", "\"Roof\""))
        .containsExactly("CHANGED Storey 2FL | name: 2FL → Roof");
    assertThat(after("name=\"2FL\"", "name=\"２階\"")).isEmpty();
  }

  @Test
  void nodeThatLeavesItsStoryShows() {
    assertThat(after("<StbNodeId id=\"4\"/>", ""))
        .containsExactly("CHANGED Storey 2FL | StbNodeIdList: (6000, 0, 4000) → (none)");
  }

  @Test
  void renamedSectionIsFoundByItsMembers() {
    assertThat(after("name=\"C1\"", "name=\"C9\""))
        .containsExactly("CHANGED Column section C1 (floor 1FL) | name: C1 → C9");
  }

  @Test
  void oneOfTwinSectionsShowsOnce() {
    String section =
        FRAME.substring(FRAME.indexOf("<StbSecColumn_RC"), FRAME.indexOf("<StbSecBeam_S"));
    String twin = edited(section, "id=\"1\"", "id=\"3\"");
    String twins =
        edited(
            FRAME,
            section,
            section + twin,
            "id_node_top=\"4\" id_section=\"1\"",
            "id_node_top=\"4\" id_section=\"3\"");
    assertThat(differences(FRAME, twins)).isEmpty();
    assertThat(differences(twins, edited(twins, section, edited(section, "Fc24", "Fc27"))))
        .containsExactly("CHANGED Column section C1 (floor 1FL) | strength_concrete: Fc24 → Fc27");
  }

  @Test
  void shapesCountBySize() {
    assertThat(after("H-400", "H400x200")).isEmpty();
    assertThat(after("t2=\"13\"", "t2=\"16\""))
        .singleElement()
        .asString()
        .matches("CHANGED Beam section G1 .*t2=13.* → .*t2=16.*");
  }

  @Test
  void impossibleShapeCountsByItsName() {
    String pipe =
        edited(
            FRAME,
            "<StbSecBuild-H",
            "<StbSecPipe",
            "H-400",
            "P-267*120",
            "A=\"400\" B=\"200\" t1=\"8\" t2=\"13\"",
            "D=\"12\" t=\"12\"");
    assertThat(differences(pipe, edited(pipe, "P-267", "P-318"))).hasSize(1);
  }

  @Test
  void reversedChannelFacesTheOtherWay() {
    assertThat(after(GIRDER_ENDS, GIRDER_REVERSED)).isEmpty();
    String channel = edited(FRAME, "<StbSecBuild-H", "<StbSecRoll-C");
    assertThat(differences(channel, edited(channel, GIRDER_ENDS, GIRDER_REVERSED)))
        .containsExactly(
            "CHANGED "
                + GIRDER
                + " | id_section: G1 (floor 2FL) → G1 (floor 2FL), the other way round");
  }

  @Test
  void taperMayBeMirroredWithItsMemberOrLaidByIt() {
    String taper =
        edited(
            FRAME,
            "Straight shape=\"H-400\"",
            "Taper start_shape=\"H-400\" end_shape=\"H-300\"",
            "<StbSecSteel>",
            "<StbSecSteel><StbSecBuild-H name=\"H-300\" A=\"300\" B=\"200\" t1=\"8\" t2=\"13\"/>");
    String[] mirror = {
      "start_shape=\"H-400\" end_shape=\"H-300\"", "start_shape=\"H-300\" end_shape=\"H-400\""
    };
    String reversed = edited(taper, GIRDER_ENDS, GIRDER_REVERSED);
    assertThat(differences(taper, edited(reversed, mirror))).isEmpty();
    assertThat(differences(taper, reversed))
        .singleElement()
        .asString()
        .startsWith("CHANGED Girder");
    assertThat(differences(taper, edited(taper, mirror)))
        .singleElement()
        .asString()
        .startsWith("CHANGED Beam section");

    String laid = edited(taper, "name=\"G1\"", "name=\"G1\" isOutin=\"true\"");
    assertThat(
            differences(
                laid, edited(laid, GIRDER_ENDS, GIRDER_REVERSED + " section_io_start=\"IN\"")))
        .isEmpty();
    assertThat(differences(laid, edited(laid, GIRDER_ENDS, GIRDER_REVERSED)))
        .singleElement()
        .asString()
        .contains("section_io_start: OUT → IN");
  }

  @Test
  void reversedMomentChangesItsSign() {
    String moment = edited(FRAME, LOAD, "type=\"MOMENT\" P1=\"7\" P2=\"1000\"");
    String reversed = edited(moment, GIRDER_ENDS, GIRDER_REVERSED, "P2=\"1000\"", "P2=\"5000\"");
    assertThat(differences(moment, edited(reversed, "P1=\"7\"", "P1=\"-7\""))).isEmpty();
    assertThat(differences(moment, reversed))
        .containsExactly("CHANGED Member load in case dead on " + GIRDER + " | point.P: 7 → -7");
  }

  @Test
  void reversedLoadOfUnknownShapeShows() {
    String triangle = edited(FRAME, LOAD, "type=\"DISTRIBUTED_TRIANGLE\" P1=\"7\" P2=\"1000\"");
    assertThat(differences(triangle, edited(triangle, GIRDER_ENDS, GIRDER_REVERSED)))
        .singleElement()
        .asString()
        .contains("runs the other way");
  }

  @Test
  void loadAppliedTwiceShows() {
    assertThat(after("<StbCalGirderMemberLoadMemList>1<", "<StbCalGirderMemberLoadMemList>1 1<"))
        .singleElement()
        .asString()
        .startsWith("ADDED Member load in case dead on " + GIRDER)
        .contains("P1: (none) → 5");
  }

  @Test
  void lastOfTwoSupportsHolds() {
    String both = edited(FRAME, "<StbCalNodeRestrictionList>1<", "<StbCalNodeRestrictionList>1 2<");
    assertThat(
            differences(
                both,
                edited(both, ">1 2</StbCalNodeRestrictionList", ">2 1</StbCalNodeRestrictionList")))
        .isNotEmpty()
        .allMatch(line -> line.startsWith("CHANGED Support on Node 1FL"));
  }

  @Test
  void combinationCountsByItsFactors() {
    assertThat(after("value=\"1.2\"", "value=\"1.20\"", "id_object=\"1\"", "id_object=\"4\""))
        .isEmpty();
    assertThat(after("value=\"1.2\"", "value=\"1.5\""))
        .containsExactly("CHANGED Combination Service | case:dead: 1.2 → 1.5");
  }

  @Test
  void analysisModelCountsByContent() {
    assertThat(
            after(
                "<StbAnaNode id=\"7\"",
                "<StbAnaNode id=\"70\"",
                "id_node_end=\"7\"",
                "id_node_end=\"70\""))
        .isEmpty();
    assertThat(after("z=\"4000\"", "z=\"4100\""))
        .singleElement()
        .asString()
        .startsWith("CHANGED Analysis model frame");
  }

  @Test
  void whatTheModelLacksShowsToo() {
    String unknown = edited(FRAME, "<StbGirder ", "<StbGirder camber=\"10\" ");
    assertThat(differences(unknown, edited(unknown, "camber=\"10\"", "camber=\"10.0\""))).isEmpty();
    assertThat(differences(unknown, edited(unknown, "camber=\"10\"", "camber=\"15\"")))
        .containsExactly("CHANGED " + GIRDER + " | camber: 10 → 15");
    assertThat(after("<StbColumns>", "<StbStairs><StbStair rise=\"170\"/></StbStairs><StbColumns>"))
        .singleElement()
        .asString()
        .contains("rise=170");
  }

  /** Every number of a 2.0 file counts, whether or not 2.1 has a place for it. */
  @Test
  void everyNumberOfAnOlderFileCounts() throws IOException {
    String bay =
        Files.readString(ProjectFiles.path("tests/org.honegumi.tests/resources/stb/bay-2.0.2.stb"));
    StbDocument original = Models.read(bay);
    Matcher number = Pattern.compile(" (?!id=)\\w+=\"(-?\\d+)(\\.\\d+)?\"").matcher(bay);
    number.region(bay.indexOf("<ST_BRIDGE"), bay.length());
    int tried = 0;
    while (number.find()) {
      String changed =
          bay.substring(0, number.start(1))
              + (Integer.parseInt(number.group(1)) + 2)
              + bay.substring(number.end(1));
      assertThat(differences(original, Models.read(changed)))
          .as(bay.substring(number.start() - 60, number.end()))
          .isNotEmpty();
      tried++;
    }
    assertThat(tried).isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ss7-2.0.1-rc", "asin-1.3-braced", "hoaryfox-2.0.2-steel", "minimal-2.1.0"})
  void realFileEqualsItsConversions(String name) throws IOException {
    StbDocument original =
        Models.read(Files.readAllBytes(SharedFiles.path("stb/models/" + name + ".stb")));
    for (StbVersion version : List.of(StbVersion.V2_0_2, StbVersion.V2_1_0)) {
      assertThat(differences(original, Models.converted(original, version))).isEmpty();
    }
  }
}
