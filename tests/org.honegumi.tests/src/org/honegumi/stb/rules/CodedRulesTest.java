package org.honegumi.stb.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.stb.rules.RuleCases.findings;
import static org.honegumi.stb.rules.RuleCases.nest;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules that are code and not table rows. */
class CodedRulesTest {
  /** Nodes 1 to 4 are a square of 4 m, anticlockwise. 1, 5, 6 and 4 are 8 m by 4 m. */
  private static final String NODES =
      """
      <StbNodes>
        <StbNode id='1' X='0' Y='0' Z='0'/><StbNode id='2' X='4000' Y='0' Z='0'/>
        <StbNode id='3' X='4000' Y='4000' Z='0'/><StbNode id='4' X='0' Y='4000' Z='0'/>
        <StbNode id='5' X='8000' Y='0' Z='0'/><StbNode id='6' X='8000' Y='4000' Z='0'/>
        <StbNode id='7' X='0' Y='0' Z='3000'/>
      </StbNodes>
      """;

  private static List<String> member(String names, String nodeIds) {
    return findings(
        nest("StbModel", NODES + nest("StbMembers/" + names + "/StbNodeIdOrder", nodeIds)));
  }

  @Test
  void squareOneWaySlabNeedsItsAngle() {
    String slab = "StbSlabs/StbSlab direction_load='1WAY'";
    assertThat(member(slab, "1 2 3 4")).containsExactly("WARNING required 5.7.1");
    assertThat(member(slab + " angle_load='0'", "1 2 3 4")).isEmpty();
    assertThat(member(slab, "1 5 6 4")).isEmpty();
  }

  @Test
  void slabRunsAnticlockwiseFromAbove() {
    assertThat(member("StbSlabs/StbSlab", "1 2 3 4")).isEmpty();
    assertThat(member("StbSlabs/StbSlab", "4 3 2 1")).containsExactly("WARNING parts 5.7.1");
    assertThat(member("StbSlabs/StbSlab", "4 3 2 99")).isEmpty();
  }

  @Test
  void viaNodesRunFromTheStart() {
    String girder = "StbGirders/StbGirder id_node_start='1' id_node_end='6'/StbGirderViaNode";
    assertThat(member(girder, "2 5")).isEmpty();
    assertThat(member(girder, "5 2")).containsExactly("WARNING parts 5.2.1.1");
  }

  @Test
  void planeElementMayBeConcaveButNotCrossed() {
    assertThat(plate("x='4' y='4'")).isEmpty();
    assertThat(plate("x='1' y='1'")).isEmpty();
    assertThat(plate("x='-4' y='2'")).containsExactly("WARNING parts 5.2.25");
  }

  private static List<String> plate(String thirdCorner) {
    String nodes =
        "<StbAnaNode id='1' x='0' y='0' z='0'/><StbAnaNode id='2' x='4' y='0' z='0'/>"
            + "<StbAnaNode id='3' %s z='0'/><StbAnaNode id='4' x='0' y='4' z='0'/>";
    String plate = "<StbAnaPlaneRectangle id_node1='1' id_node2='2' id_node3='3' id_node4='4'/>";
    return findings(
        nest(
            "StbAnaModels/StbAnaModel",
            nest("StbAnaNodes", nodes.formatted(thirdCorner))
                + nest("StbAnaMembers/StbAnaPlaneRectangles", plate)));
  }

  @Test
  void columnTakesItsGradeFromAnywhereButItsLowerStorey() {
    String grade = "strength_concrete='FC24'";
    assertThat(column("", "", "", "")).containsExactly("WARNING required 3.2");
    assertThat(column("", grade, "", "")).containsExactly("WARNING required 3.2");
    assertThat(column(grade, "", "", "")).isEmpty();
    assertThat(column("", "", grade, "")).isEmpty();
    assertThat(column("", "", "", grade)).isEmpty();
  }

  private static List<String> column(String common, String lower, String upper, String section) {
    String storeys =
        nest("StbStory height='0' " + lower + "/StbNodeIdList", "<StbNodeId id='1'/>")
            + nest("StbStory height='3000' " + upper + "/StbNodeIdList", "<StbNodeId id='7'/>");
    String column =
        "<StbColumn id_node_bottom='1' id_node_top='7' id_section='1' kind_structure='RC'/>";
    return findings(
        nest("StbCommon " + common, "")
            + nest(
                "StbModel",
                NODES
                    + nest("StbStories", storeys)
                    + nest("StbMembers/StbColumns", column)
                    + nest("StbSections/StbSecColumn_RC id='1' " + section, "")));
  }

  @Test
  void barNeedsGradeUnlessEachOfItsSizesIsListed() {
    assertThat(bar("D='D10D13'")).isEmpty();
    assertThat(bar("D='D13D16' strength='SD295'")).isEmpty();
    assertThat(bar("D='D13D16'")).containsExactly("WARNING required 6.14.2");
  }

  private static List<String> bar(String attributes) {
    String size = "<StbReinforcementStrength D='%s' strength='SD295'/>";
    return findings(
        nest(
                "StbCommon/StbReinforcementStrengthList",
                size.formatted("D10") + size.formatted("D13"))
            + nest(
                "StbModel/StbSections/StbSecWall_RC/StbSecBarArrangementWall_RC",
                "<StbSecBarWall_RC_Open pos='VERTICAL' " + attributes + "/>"));
  }

  /** Four faces of four bars share four corners: 16 − 4 = 12. */
  @Test
  void cornerBarsCountOnce() {
    assertThat(mainBars(12)).isEmpty();
    assertThat(mainBars(16)).containsExactly("WARNING value 6.2.2.2.2");
  }

  private static List<String> mainBars(int total) {
    String places =
        "<StbSecBarColumnRectComplexMainLoc distance='%d'/>".repeat(4).formatted(65, 220, 380, 535);
    StringBuilder faces = new StringBuilder();
    for (String face : List.of("STARTX", "ENDX", "STARTY", "ENDY")) {
      String line = nest("StbSecBarColumnRectComplexMainLine distance='60'", places);
      faces.append(nest("StbSecBarColumnRectComplexMain pos='" + face + "'", line));
    }
    String bars =
        nest("StbSecBarColumnRectSameComplex N_mainBar='" + total + "'", faces.toString());
    return findings(
        nest(
            "StbModel/StbSections/StbSecColumn_RC",
            nest("StbSecFigureColumn_RC", "<StbSecColumnRect width_X='600' width_Y='600'/>")
                + nest("StbSecBarArrangementColumn_RC/StbSecBarColumnRectSame", bars)));
  }

  @Test
  void deviceWithoutProductNeedsProperties() {
    String model =
        nest(
            "StbModel/StbSections/StbSecDampingDevice id='3'",
            "<StbSecSpecificationDampingDevice/>");
    String list =
        "StbCalData/StbCalConditionArrangements/StbCalDampingDevicePropertyArr"
            + "/StbCalDampingDevicePropertySecList";
    assertThat(findings(model + nest(list, "3"))).isEmpty();
    assertThat(findings(model + nest(list, "4"))).containsExactly("WARNING required 6.17.3");
  }
}
