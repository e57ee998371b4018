package org.honegumi.building.seismic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.seismic.Stand.corners;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.honegumi.building.Building;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.building.geometry.Bay;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Outline;
import org.honegumi.core.Diagnostic;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.StbAnaFloorDiaphragmRel;
import org.junit.jupiter.api.Test;

/** Rigid floors and elastic slabs. */
class DiaphragmsTest {
  private static final String PULL =
      """
      <StbCalLoad><StbCalLoadCases>
        <StbCalLoadCase id="1" name="Pull" category="ANALYSIS" kind="OTHER"/></StbCalLoadCases>
        <StbCalAdditionalLoads><StbCalPointLoad id="1" id_loadcase="1" P1="-50000"/>
        <StbCalPointLoad id="2" id_loadcase="1" P1="50000"/></StbCalAdditionalLoads></StbCalLoad>
      %s<StbCalLoadArrangements><StbCalNodePointLoadArr>
        <StbCalNodePointLoadList>1</StbCalNodePointLoadList>
        <StbCalNodePointLoadNodeList>2 8</StbCalNodePointLoadNodeList></StbCalNodePointLoadArr>
        <StbCalNodePointLoadArr><StbCalNodePointLoadList>2</StbCalNodePointLoadList>
        <StbCalNodePointLoadNodeList>4 6</StbCalNodePointLoadNodeList>
      </StbCalNodePointLoadArr></StbCalLoadArrangements>%s""";

  @Test
  void listedNodesFormTheOnlyRigidFloors() {
    Stand stand = Stand.tower(2);
    Vector3[] floor = corners(0, 1);
    stand.area(1, true, stand.nodes(2, floor[0], floor[1], floor[2])).diaphragms(1);
    Building building = stand.solved().building();
    assertThat(building.frame().rigidFloors())
        .singleElement()
        .matches(it -> it.stream().map(Joint::id).toList().equals(List.of(2, 4, 6)));
    assertThat(building.model().getStbAnaRelations().getStbAnaFloorDiaphragmRel())
        .flatExtracting(StbAnaFloorDiaphragmRel::getValue)
        .containsExactly(11);
  }

  @Test
  void releasedNodesLeaveEveryOtherNodeRigid() {
    Stand stand = Stand.tower(2);
    stand.area(1, false, stand.nodes(2, corners(0, 1)[0])).diaphragms(1);
    assertThat(stand.solved().building().frame().rigidFloors())
        .extracting(List::size)
        .containsExactly(3, 4);
  }

  @Test
  void emptyDivisionAndOptionBothFreeAllFloors() {
    Solved byFile = Stand.tower(1).area(1, true).diaphragms(1).solved();
    Solved byOption = Solved.of(Stand.tower(1).finished(), "option rigid_floors off");
    assertThat(byFile.building().frame().rigidFloors()).isEmpty();
    assertThat(byOption.building().frame().rigidFloors()).isEmpty();
  }

  @Test
  void nodeInTwoRigidFloorsIsAnErrorAndOneOffItsFloorAWarning() {
    Stand twice = Stand.tower(1);
    String nodes = twice.nodes(2, corners(0, 1));
    twice.area(1, true, nodes).area(2, true, nodes).diaphragms(1, 2);
    assertThat(Solved.errorsOf(twice.finished()))
        .extracting(Diagnostic::code)
        .containsExactly("building.node-in-two-floors");
    Stand stray = Stand.tower(1);
    stray.area(1, true, stray.nodes(2, corners(0, 0)[1])).diaphragms(1);
    assertThat(stray.solved().warning("building.node-off-floor")).endsWith(": 3");
  }

  @Test
  void slabWithGivenPropertiesStretchesAsAPlate() {
    // Poisson's ratio is 0, so each corner moves 50,000 / (E·t·2,000/3,000 + k), with a column's
    // k from StoryResultsTest, and E·t·2/3 = 1,333,333 N/mm.
    Solved solved = Solved.of(pulled("t='100' E='20000' G='10000'"), "option rigid_floors off");
    assertThat(solved.result("Pull").displacement(4)[0])
        .isCloseTo(50_000 / (4e6 / 3 + StoryResultsTest.COLUMN), within(1e-9));
  }

  @Test
  void propertyOfARigidSlabIsSaidToBeUnusedAndAnImpossibleOneRefused() {
    assertThat(Solved.of(pulled("t='100'")).warning("building.slab-property-unused"))
        .contains("StbCalSlabSectionProperty");
    Sketch sloping = pulled("E='20000' G='100'");
    sloping.replacing("X='0.0' Y='0.0' Z='4000.0'", "X='0.0' Y='0.0' Z='4200.0'");
    assertThat(Solved.errorsOf(sloping))
        .extracting(Diagnostic::code)
        .contains("building.slab-property-impossible");
  }

  @Test
  void elasticSlabsGiveASlopingRoofItsDiaphragm() {
    // Columns of 4 m and 6 m on a roof that barely strains: the long ones sway with the short.
    Sketch sketch = new Sketch().story("1F", 0, "GENERAL").story("RF", 4000, "ROOF");
    Vector3[] tops = {at(0, 0, 4000), at(6000, 0, 6000), at(6000, 4000, 6000), at(0, 4000, 4000)};
    Stream.of(tops).forEach(top -> sketch.column(at(top.x(), top.y(), 0), top, 3, ""));
    sketch.slab("", tops);
    Solved loose = Solved.of(sketch);
    assertThat(loose.warning("building.sloping-slab")).contains("StbSlab");
    assertThat(swayRatio(loose)).isGreaterThan(3);
    assertThat(swayRatio(Solved.of(sketch, "option elastic_slabs on"))).isCloseTo(1, within(0.01));
  }

  @Test
  void meshCoversItsBayAndDoesNotDependOnWhereItStarts() {
    // An L of 3 m² with a joint on an edge, and a regular hexagon of 1 m sides: 3√3/2 m².
    List<Vector3> ell =
        List.of(
            at(0, 0, 0),
            at(1000, 0, 0),
            at(2000, 0, 0),
            at(2000, 1000, 0),
            at(1000, 1000, 0),
            at(1000, 2000, 0),
            at(0, 2000, 0));
    List<Vector3> hexagon =
        IntStream.range(0, 6)
            .mapToObj(i -> at(Math.cos(i * Math.PI / 3), Math.sin(i * Math.PI / 3), 0).times(1000))
            .toList();
    Map.of(ell, 3e6, hexagon, 1.5e6 * Math.sqrt(3))
        .forEach(
            (shape, area) -> {
              Map<Set<Integer>, Double> first = mesh(shape, 0, area);
              for (int start = 1; start < shape.size(); start++) {
                assertThat(mesh(shape, start, area)).isEqualTo(first);
              }
            });
  }

  /** The share of each cell, by its corners, with the shape turned and started elsewhere. */
  private static Map<Set<Integer>, Double> mesh(List<Vector3> shape, int start, double area) {
    List<Joint> joints = new ArrayList<>();
    for (int i = start; i < start + shape.size(); i++) {
      Vector3 it = shape.get(i % shape.size());
      Vector3 turned = it.times(Math.cos(start)).plus(Vector3.Z.cross(it).times(Math.sin(start)));
      joints.add(new Joint(i % shape.size(), turned));
    }
    Map<Set<Integer>, Double> shares = new HashMap<>();
    double covered = 0;
    for (BayMesh.Cell cell : BayMesh.of(new Bay(outline(joints), List.of()), joints)) {
      covered += cell.share() * outline(cell.corners()).area();
      Set<Integer> ids = cell.corners().stream().map(Joint::id).collect(Collectors.toSet());
      shares.merge(ids, cell.share(), Double::sum);
    }
    assertThat(covered).isCloseTo(area, within(1e-3));
    return shares;
  }

  private static Outline outline(List<Joint> joints) {
    return new Outline(joints.stream().map(Joint::at).toList());
  }

  private static double swayRatio(Solved solved) {
    return solved.result("KX").displacement(4)[0] / solved.result("KX").displacement(2)[0];
  }

  private static Sketch pulled(String property) {
    return Stand.tower(1)
        .sketch
        .calData(
            PULL.formatted(
                "<StbCalCondition><StbCalSectionProperties><StbCalSlabSectionProperty id='1' "
                    + property
                    + "/></StbCalSectionProperties></StbCalCondition>",
                """
                <StbCalConditionArrangements><StbCalSlabSecPropertyArr>
                  <StbCalSlabSecPropertyList>1</StbCalSlabSecPropertyList>
                  <StbCalSlabSecProperty_RC_List>1</StbCalSlabSecProperty_RC_List>
                </StbCalSlabSecPropertyArr></StbCalConditionArrangements>"""));
  }
}
