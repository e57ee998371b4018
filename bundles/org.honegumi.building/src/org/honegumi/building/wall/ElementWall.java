package org.honegumi.building.wall;

import java.util.List;
import java.util.Optional;
import org.honegumi.building.MemberStiffness;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Wall;
import org.honegumi.building.model.ModelDraft;
import org.honegumi.building.section.WallSection;
import org.honegumi.design.SectionProperties;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.StbAnaWall;
import org.honegumi.stb.model.StbAnaWallRel;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbWall;

/**
 * A shear wall as a {@code StbAnaWall}: a column between two rigid beams.
 *
 * @param foot the two lower corners from left to right, as {@code head} holds the upper
 */
record ElementWall(
    Wall wall, List<Joint> foot, List<Joint> head, WallColumn column, WallProperties properties)
    implements ShearWall {
  private static final StbFactory FACTORY = StbFactory.eINSTANCE;

  @Override
  public StbWall source() {
    return wall.source();
  }

  @Override
  public List<Joint> joints() {
    return List.of(foot.getFirst(), foot.getLast(), head.getLast(), head.getFirst());
  }

  @Override
  public void writeTo(ModelDraft draft) {
    StbAnaWall element = FACTORY.createStbAnaWall();
    element.setIdNodeStartBottom(draft.node(foot.getFirst()).getId());
    element.setIdNodeEndBottom(draft.node(foot.getLast()).getId());
    element.setIdNodeStartTop(draft.node(head.getFirst()).getId());
    element.setIdNodeEndTop(draft.node(head.getLast()).getId());
    element.setIdProperty(properties.ofElement(draft, wall, column));
    StbAnaWallRel relation = FACTORY.createStbAnaWallRel();
    relation.setIdAnaWall(draft.addElement(element, source()));
    relation.setMemberKind(StbNames.elementName(source()));
    relation.setValue(List.of(source().getId()));
    draft.add(relation);
  }

  @Override
  public Optional<MemberStiffness> stiffness() {
    return Optional.of(row(wall, column.properties()));
  }

  static MemberStiffness row(Wall wall, SectionProperties properties) {
    WallSection section = wall.section();
    return new MemberStiffness(
        StbNames.elementName(wall.source()),
        wall.source().getId(),
        section.e(),
        section.g(),
        properties,
        0,
        0);
  }
}
