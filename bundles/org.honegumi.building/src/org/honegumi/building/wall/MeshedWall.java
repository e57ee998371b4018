package org.honegumi.building.wall;

import java.util.List;
import java.util.Optional;
import org.honegumi.building.MemberStiffness;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Wall;
import org.honegumi.building.model.ModelDraft;
import org.honegumi.design.SectionProperties;
import org.honegumi.stb.model.AnaElement;
import org.honegumi.stb.model.StbAnaPlaneRectangle;
import org.honegumi.stb.model.StbAnaPlaneTriangle;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbWall;

/**
 * A shear wall as plane-stress elements.
 *
 * @param cells the three or four joints of each, in order round it
 * @param length between the nodes, in mm
 */
record MeshedWall(
    Wall wall,
    List<Joint> foot,
    List<Joint> head,
    List<List<Joint>> cells,
    double length,
    WallProperties properties)
    implements ShearWall {
  private static final StbFactory FACTORY = StbFactory.eINSTANCE;

  @Override
  public StbWall source() {
    return wall.source();
  }

  @Override
  public List<Joint> joints() {
    return cells.stream().flatMap(List::stream).distinct().toList();
  }

  /** The format relates plane elements to slabs only, so these have just their wall's name. */
  @Override
  public void writeTo(ModelDraft draft) {
    int property = properties.ofPlane(draft, wall);
    for (List<Joint> cell : cells) {
      int[] nodes = cell.stream().mapToInt(joint -> draft.node(joint).getId()).toArray();
      AnaElement element = nodes.length == 3 ? triangle(nodes) : rectangle(nodes);
      element.setIdProperty(property);
      draft.addElement(element, source());
    }
  }

  /** A mesh has no section, so its row holds just the gross area t·l. */
  @Override
  public Optional<MemberStiffness> stiffness() {
    double area = wall.section().thickness() * length;
    return Optional.of(ElementWall.row(wall, new SectionProperties(area, 0, 0, 0, 0, 0)));
  }

  private static StbAnaPlaneTriangle triangle(int[] nodes) {
    StbAnaPlaneTriangle triangle = FACTORY.createStbAnaPlaneTriangle();
    triangle.setIdNode1(nodes[0]);
    triangle.setIdNode2(nodes[1]);
    triangle.setIdNode3(nodes[2]);
    return triangle;
  }

  private static StbAnaPlaneRectangle rectangle(int[] nodes) {
    StbAnaPlaneRectangle rectangle = FACTORY.createStbAnaPlaneRectangle();
    rectangle.setIdNode1(nodes[0]);
    rectangle.setIdNode2(nodes[1]);
    rectangle.setIdNode3(nodes[2]);
    rectangle.setIdNode4(nodes[3]);
    return rectangle;
  }
}
