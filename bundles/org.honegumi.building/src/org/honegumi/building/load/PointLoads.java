package org.honegumi.building.load;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.input.CalData;
import org.honegumi.building.seismic.FloorDivisions;
import org.honegumi.building.weight.SlabTransfer;
import org.honegumi.building.working.Unit;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.CaseLoad;
import org.honegumi.stb.model.StbCalNodeAddedWeight;
import org.honegumi.stb.model.StbCalPointLoad;
import org.honegumi.stb.model.StbCalSelectedNodeAddedWeight;
import org.honegumi.stb.model.StbCalSelectedPointLoad;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbStory;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Loads and weights at nodes, and at free points of a floor. */
final class PointLoads {
  private final BuildingGeometry geometry;
  private final SlabTransfer slabs;
  private final FloorDivisions divisions;
  private final StbIndex index;
  private final Findings findings;

  PointLoads(BuildingGeometry geometry, SlabTransfer slabs, CalData data, Findings findings) {
    this.geometry = geometry;
    this.slabs = slabs;
    index = data.index();
    divisions = new FloorDivisions(geometry, index);
    this.findings = findings;
  }

  Loads atNode(StbCalPointLoad given, StbNode node) {
    return atNode(
        given,
        node,
        new Loads.JointLoad(
            new Vector3(given.getP1(), given.getP2(), given.getP3()),
            new Vector3(given.getP4(), given.getP5(), given.getP6())));
  }

  Loads atNode(StbCalNodeAddedWeight given, StbNode node) {
    return atNode(given, node, weight(given.getWeight()));
  }

  Loads atPoint(StbCalSelectedPointLoad given) {
    var load =
        new Loads.JointLoad(
            new Vector3(given.getP1(), given.getP2(), given.getP3()),
            new Vector3(given.getP4(), given.getP5(), given.getP6()));
    explainOnStory(given.getIdStory(), given, load);
    return atPoint(
        given,
        floorJoints(
            given.getIdStory(), given.isSetIdSeismicCondition(), given.getIdSeismicCondition()),
        given.getX(),
        given.getY(),
        load);
  }

  Loads atPoint(StbCalSelectedNodeAddedWeight given) {
    explainOnStory(given.getIdStory(), given, weight(given.getWeight()));
    return atPoint(
        given,
        floorJoints(
            given.getIdStory(), given.isSetIdSeismicCondition(), given.getIdSeismicCondition()),
        given.getX(),
        given.getY(),
        weight(given.getWeight()));
  }

  private Loads atNode(CaseLoad given, StbNode node, Loads.JointLoad load) {
    Loads loads = new Loads();
    Joint joint = geometry.skeleton().joints().of(node.getId());
    if (geometry.skeleton().frameJoints().contains(joint)) {
      loads.addAtJoint(joint, load);
    } else {
      slabs
          .slabUnder(joint.at())
          .filter(_ -> load.moment().length() == 0)
          .ifPresentOrElse(
              slab -> slabs.addPoint(slab, joint.at(), load.force(), loads),
              () -> findings.error("building.load-off-frame", given, StbNames.label(node)));
    }
    explain(node, given, load);
    return loads;
  }

  /** The upright force goes to what lies under the point, and the rest to the floor as a body. */
  private Loads atPoint(
      CaseLoad given, List<Joint> floor, double x, double y, Loads.JointLoad load) {
    Loads loads = new Loads();
    if (floor.isEmpty()) {
      findings.error("building.load-on-empty-floor", given);
      return loads;
    }
    double level =
        floor.stream()
            .mapToDouble(joint -> joint.at().z())
            .sorted()
            .skip(floor.size() / 2)
            .findFirst()
            .orElseThrow();
    Vector3 point = new Vector3(x, y, level);
    Vector3 upright = Vector3.Z.times(load.force().z());
    boolean placed =
        upright.length() == 0
            || placeOnMember(floor, point, upright, loads)
            || placeOnSlab(floor, point, upright, loads);
    if (!placed) {
      findings.warnOfMany("building.load-beside-floor", given);
    }
    RigidSpread.over(
        floor,
        point,
        new Loads.JointLoad(placed ? load.force().minus(upright) : load.force(), load.moment()),
        loads);
    return loads;
  }

  private boolean placeOnMember(List<Joint> floor, Vector3 point, Vector3 force, Loads loads) {
    for (Joint joint : floor) {
      if (inPlan(joint.at()).minus(inPlan(point)).length() <= Joint.TOLERANCE) {
        loads.addAtJoint(joint, force);
        return true;
      }
    }
    for (Element element :
        floor.stream().flatMap(joint -> geometry.skeleton().elementsAt(joint).stream()).toList()) {
      Line plan = new Line(inPlan(element.start().at()), inPlan(element.end().at()));
      if (!element.kind().isFloorMember() || plan.length() <= Joint.TOLERANCE) {
        continue;
      }
      double share = plan.positionOf(inPlan(point)) / plan.length();
      if (share >= 0 && share <= 1 && plan.passesThrough(inPlan(point))) {
        loads.addPoint(element, share * element.length(), force);
        return true;
      }
    }
    return false;
  }

  private boolean placeOnSlab(List<Joint> floor, Vector3 point, Vector3 force, Loads loads) {
    Point inPlan = new GeometryFactory().createPoint(new Coordinate(point.x(), point.y()));
    Set<Joint> onFloor = Set.copyOf(floor);
    Optional<Slab> slab =
        geometry.slabs().stream()
            .filter(
                it ->
                    it.joints().stream().anyMatch(onFloor::contains)
                        && slabs.carried(it.source()).isPresent())
            .filter(it -> it.outline().plan().covers(inPlan))
            .findFirst();
    slab.ifPresent(under -> slabs.addPoint(under, point, force, loads));
    return slab.isPresent();
  }

  private List<Joint> floorJoints(int storyId, boolean hasGroup, int groupId) {
    return divisions.joints(storyId, hasGroup ? OptionalInt.of(groupId) : OptionalInt.empty());
  }

  private static Vector3 inPlan(Vector3 point) {
    return new Vector3(point.x(), point.y(), 0);
  }

  private static Loads.JointLoad weight(double weight) {
    return new Loads.JointLoad(Loads.down(weight), Vector3.ZERO);
  }

  private void explainOnStory(int storyId, CaseLoad given, Loads.JointLoad load) {
    index.find(StbStory.class, storyId).ifPresent(story -> explain(story, given, load));
  }

  private void explain(EObject target, CaseLoad given, Loads.JointLoad load) {
    findings.explain(
        target,
        "point-load",
        step ->
            step.gives("Px", load.force().x(), Unit.KN)
                .gives("Py", load.force().y(), Unit.KN)
                .gives("Pz", load.force().z(), Unit.KN)
                .gives("Mx", load.moment().x(), Unit.KN_M)
                .gives("My", load.moment().y(), Unit.KN_M)
                .gives("Mz", load.moment().z(), Unit.KN_M),
        StbNames.label(given));
  }
}
