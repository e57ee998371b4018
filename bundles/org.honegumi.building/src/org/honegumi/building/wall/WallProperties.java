package org.honegumi.building.wall;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.honegumi.building.geometry.Wall;
import org.honegumi.building.model.ModelDraft;
import org.honegumi.stb.model.PlaneElementKind;
import org.honegumi.stb.model.StbAnaPlaneProperty;
import org.honegumi.stb.model.StbAnaSection;
import org.honegumi.stb.model.StbAnaWallProperty;
import org.honegumi.stb.model.StbAnaWallPropertyRel;
import org.honegumi.stb.model.StbFactory;

/** Writes the properties of wall elements and plane elements, each once in an analysis model. */
final class WallProperties {
  private static final StbFactory FACTORY = StbFactory.eINSTANCE;

  private record Key(ModelDraft draft, int sectionId, int material, Object size) {}

  private final Map<Key, Integer> ids = new HashMap<>();

  int ofElement(ModelDraft draft, Wall wall, WallColumn column) {
    return ids.computeIfAbsent(
        key(draft, wall, column),
        key -> {
          StbAnaSection section = FACTORY.createStbAnaSection();
          section.setAx(column.area());
          section.setAy(column.shearArea());
          section.setIz(column.secondMoment());
          StbAnaWallProperty property = FACTORY.createStbAnaWallProperty();
          property.setIdMaterial(key.material());
          property.setIdSection(draft.addNumbered(section));
          StbAnaWallPropertyRel relation = FACTORY.createStbAnaWallPropertyRel();
          relation.setIdAnaWallProperty(draft.addNumbered(property));
          relation.setSectionKind("StbSecWall_RC");
          relation.setValue(List.of(key.sectionId()));
          draft.add(relation);
          return property.getId();
        });
  }

  /** The format relates plane properties to the sections of slabs only. */
  int ofPlane(ModelDraft draft, Wall wall) {
    return ids.computeIfAbsent(
        key(draft, wall, wall.section().thickness()),
        key -> {
          StbAnaPlaneProperty property = FACTORY.createStbAnaPlaneProperty();
          property.setName("StbSecWall_RC " + key.sectionId());
          property.setIdMaterial(key.material());
          property.setElementType(PlaneElementKind.PLANE_STRESS);
          property.setThickness(wall.section().thickness());
          return draft.addNumbered(property);
        });
  }

  private static Key key(ModelDraft draft, Wall wall, Object size) {
    int material = draft.properties().material(wall.section().e(), wall.section().g());
    return new Key(draft, wall.source().getIdSection(), material, size);
  }
}
