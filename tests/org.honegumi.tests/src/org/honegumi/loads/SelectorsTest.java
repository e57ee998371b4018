package org.honegumi.loads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.honegumi.building.geometry.Joint;
import org.honegumi.stb.model.StbCalAreaLoad;
import org.honegumi.stb.model.StbCalBeamMemberLoadArr;
import org.honegumi.stb.model.StbCalGirderMemberLoadArr;
import org.honegumi.stb.model.StbCalMemberLoad;
import org.honegumi.stb.model.StbCalNodePointLoadArr;
import org.honegumi.stb.model.StbCalNodeRestriction;
import org.honegumi.stb.model.StbCalNodeRestrictionArr;
import org.honegumi.stb.model.StbCalPointLoad;
import org.honegumi.stb.model.StbCalSlabAreaLoadArr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected ids are read off bay.stb, whose opening comment lists its traps. */
class SelectorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          girders                                  | 1 2 3 4 5 6 7 8
          girders named "G1"                       | 1 2 5 6
          girders named "RG1"                      | 5 6
          girders named "2G1"                      | 1 2
          girders named "ＲＧ２"                    | 7 8
          girders named "Girder" on axis "X2"      | 4 8
          girders named "2G1", "RG2"               | 1 2 7 8
          girders at story "RFL"                   | 5 6 7 8
          girders at story "2FL" on axis "い通り"   | 2
          girders on axis "X1", "Y1" at story "2FL"| 1 3
          """)
  void girders(String selector, String ids) {
    Applied applied = Applied.toBay("case A { uniform 1 kN/m on " + selector + " }");

    assertThat(applied.faults()).isEmpty();
    assertThat(applied.targets(StbCalGirderMemberLoadArr.class, StbCalMemberLoad.class))
        .containsExactly(parse(ids));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slabs at story "RFL"              | 33 34
          slabs at story "2FL"              | 31 32 35
          slabs named "CS1"                 | 35
          slabs at story "2FL" on axis "Y1" | 31 35
          """)
  void slabs(String selector, String ids) {
    Applied applied = Applied.toBay("case A { area 1 kN/m2 on " + selector + " }");

    assertThat(applied.faults()).isEmpty();
    assertThat(applied.targets(StbCalSlabAreaLoadArr.class, StbCalAreaLoad.class))
        .containsExactly(parse(ids));
  }

  @Test
  void memberBetweenStoriesIsLeftOutWithAWarning() {
    Applied applied = Applied.toBay("case A { uniform 1 kN/m on beams at story \"2FL\" }");

    assertThat(applied.targets(StbCalBeamMemberLoadArr.class, StbCalMemberLoad.class))
        .containsExactly(List.of(21));
    assertThat(applied.message("loads.between-stories")).contains("beams 23");
  }

  @Test
  void forceTakesCoincidentNodesOnceAndNamesTheNodesWithoutMembers() {
    Applied applied = Applied.toBay("case A { force fx 1 kN on nodes at story \"2FL\" }");

    assertThat(nodes(applied)).containsExactly(5, 6, 7, 8, 13, 14);
    assertThat(applied.message("loads.loose-nodes")).contains("nodes 18, 19.");
    assertThat(applied.message("loads.force-on-each")).startsWith("Each of 6 nodes");
  }

  @Test
  void nodesThatTheAnalysisJoinsTakeAForceOnce() {
    String rounded =
        Applied.bayXml()
            .replace(
                "id=\"15\" X=\"6000\"", "id=\"15\" X=\"" + (6000 + 0.9 * Joint.TOLERANCE) + "\"");

    Applied applied =
        Applied.to(Applied.read(rounded), "case A { force fx 1 kN on nodes at story \"2FL\" }");

    assertThat(rounded).isNotEqualTo(Applied.bayXml());
    assertThat(nodes(applied)).containsExactly(5, 6, 7, 8, 13, 14);
  }

  @Test
  void supportTakesTheNodesUnderColumnsAndWalls() {
    String withWall =
        Applied.bayXml()
            .replace(
                "</StbSlabs>",
                """
                </StbSlabs><StbWalls>
                <StbWall id="41" name="W" id_section="1" kind_structure="RC" kind_layout="ON_GIRDER">
                <StbNodeIdOrder>6 5 21 20</StbNodeIdOrder></StbWall></StbWalls>
                """);
    String script = "support fixed on nodes at story \"1FL\"";

    assertThat(supports(Applied.toBay(script))).containsExactly(1, 2, 3, 4);
    assertThat(supports(Applied.to(Applied.read(withWall), script)))
        .containsExactly(1, 2, 3, 4, 20);
    assertThat(supports(Applied.toBay(script.replace("1FL", "2FL")))).containsExactly(5, 6, 7, 8);
  }

  @Test
  void frameListedOnAnAxisCountsThoughItStandsOffTheLine() {
    String shifted =
        Applied.bayXml()
            .replace(
                "name=\"X2\" distance=\"6000\"/>",
                """
                name="X2" distance="5700"><StbNodeIdList>
                <StbNodeId id="10"/><StbNodeId id="12"/></StbNodeIdList></StbParallelAxis>
                """);

    assertThat(nodes(pushOnAxis(shifted, "X2"))).containsExactly(10, 12, 17);
  }

  @Test
  void nodeListsShowOnWhichSideDistancesCount() {
    String turned =
        Applied.bayXml()
            .replace("angle=\"270\"", "angle=\"90\"")
            .replace(
                "name=\"X2\" distance=\"6000\"/>",
                """
                name="X2" distance="6000"><StbNodeIdList>
                <StbNodeId id="2"/></StbNodeIdList></StbParallelAxis>
                """);

    assertThat(nodes(pushOnAxis(turned, "X2"))).containsExactly(10, 12, 17);
  }

  @Test
  void arcsAndRadialAxesEndWhereTheFileSays() {
    String curved =
        Applied.bayXml()
            .replace(
                "</StbAxes>",
                """
                <StbArcAxes group_name="R" X="0" Y="2500" start_angle="0" end_angle="180">
                <StbArcAxis id="5" name="R1" radius="2500"/></StbArcAxes>
                <StbRadialAxes group_name="T" X="0" Y="2500">
                <StbRadialAxis id="6" name="T1" angle="270"/></StbRadialAxes></StbAxes>
                """);

    assertThat(nodes(pushOnAxis(curved, "R1"))).containsExactly(11);
    assertThat(nodes(pushOnAxis(curved, "T1"))).containsExactly(9, 16);
  }

  private static Applied pushOnAxis(String xml, String axis) {
    return Applied.to(
        Applied.read(xml),
        "case A { force fx 1 kN on nodes at story \"RFL\" on axis \"" + axis + "\" }");
  }

  private static List<Integer> nodes(Applied applied) {
    return applied.targets(StbCalNodePointLoadArr.class, StbCalPointLoad.class).getFirst();
  }

  private static List<Integer> supports(Applied applied) {
    return applied.targets(StbCalNodeRestrictionArr.class, StbCalNodeRestriction.class).getFirst();
  }

  private static List<Integer> parse(String ids) {
    return Arrays.stream(ids.split(" ")).map(Integer::valueOf).toList();
  }
}
