package org.honegumi.building.seismic;

import java.util.Comparator;
import java.util.List;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.model.ModelDraft;
import org.honegumi.stb.model.StbAnaFloorDiaphragm;
import org.honegumi.stb.model.StbAnaFloorDiaphragmRel;
import org.honegumi.stb.model.StbAnaNodeid;
import org.honegumi.stb.model.StbCalFloorDiaphragm;
import org.honegumi.stb.model.StbFactory;

/**
 * Joints at one level that move as one body in plan.
 *
 * @param name empty if the file gives none
 * @param given the conditions that ask for it; none for one found from the slabs
 */
public record RigidFloor(String name, List<Joint> joints, List<StbCalFloorDiaphragm> given) {
  /** Tying joints of different heights, however little, would lose a moment. */
  static final double SAME_LEVEL = 1e-4;

  public RigidFloor {
    joints = joints.stream().sorted(Comparator.comparingInt(Joint::id)).toList();
  }

  void writeTo(ModelDraft draft) {
    StbFactory factory = StbFactory.eINSTANCE;
    StbAnaFloorDiaphragm floor = factory.createStbAnaFloorDiaphragm();
    if (!name.isEmpty()) {
      floor.setName(name);
    }
    floor.setStbAnaNodeidList(factory.createStbAnaNodeidList());
    for (Joint joint : joints) {
      StbAnaNodeid node = factory.createStbAnaNodeid();
      node.setId(joint.id());
      floor.getStbAnaNodeidList().getStbAnaNodeid().add(node);
    }
    int id = draft.addNumbered(floor);
    if (!given.isEmpty()) {
      StbAnaFloorDiaphragmRel relation = factory.createStbAnaFloorDiaphragmRel();
      relation.setIdAnaFloordiaphragm(id);
      relation.setValue(given.stream().map(StbCalFloorDiaphragm::getId).toList());
      draft.add(relation);
    }
  }
}
