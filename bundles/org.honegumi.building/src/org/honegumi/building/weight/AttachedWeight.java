package org.honegumi.building.weight;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Bearing;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.geometry.Wall;
import org.honegumi.building.load.LoadCases;
import org.honegumi.building.load.Loads;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.section.Sections;
import org.honegumi.building.stiffness.Frame;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbFooting;
import org.honegumi.stb.model.StbFoundationColumn;
import org.honegumi.stb.model.StbParapet;
import org.honegumi.stb.model.StbStripFooting;

/** The weight of what stands on the frame or hangs under it: walls, parapets and foundations. */
final class AttachedWeight {
  private final Skeleton skeleton;
  private final SlabTransfer slabs;
  private final LoadCases cases;
  private final Findings findings;

  AttachedWeight(Skeleton skeleton, SlabTransfer slabs, LoadCases cases, Findings findings) {
    this.skeleton = skeleton;
    this.slabs = slabs;
    this.cases = cases;
    this.findings = findings;
  }

  void addWalls(List<Wall> walls, Frame frame) {
    Map<EObject, List<FramePart>> diagonals =
        frame.walls().parts().stream().collect(Collectors.groupingBy(FramePart::source));
    for (Wall wall : walls) {
      findings.assume("walls");
      List<FramePart> own = diagonals.getOrDefault(wall.source(), List.of());
      if (own.isEmpty()) {
        addStandingWall(wall);
      }
      // A shear wall carries its own weight to its corners.
      for (FramePart diagonal : own) {
        diagonal.joints().forEach(corner -> addDeadAt(corner, wall.weight() / 4));
      }
    }
  }

  void addParapets(StbIndex index, Sections sections) {
    for (StbParapet parapet : index.all(StbParapet.class)) {
      Line line = line(parapet.getIdNodeStart(), parapet.getIdNodeEnd());
      double weight = sections.parapetWeightPerLength(parapet).orElse(0) * line.length();
      if (weight > 0) {
        place(parapet, line, weight, cases.dead());
        place(parapet, line, weight, cases.seismicWeight());
      }
    }
  }

  void addFoundations(StbIndex index, Sections sections) {
    for (StbFooting footing : index.all(StbFooting.class)) {
      if (Math.hypot(footing.getOffsetX(), footing.getOffsetY()) > Joint.TOLERANCE) {
        findings.warnOfMany("building.offset-ignored", footing);
      }
      addFoundation(footing, footing.getIdNode(), sections.footingWeight(footing).orElse(0));
    }
    for (StbFoundationColumn column : index.all(StbFoundationColumn.class)) {
      addFoundation(column, column.getIdNode(), sections.foundationColumnWeight(column).orElse(0));
    }
    for (StbStripFooting strip : index.all(StbStripFooting.class)) {
      double length = line(strip.getIdNodeStart(), strip.getIdNodeEnd()).length();
      double half = sections.stripFootingWeightPerLength(strip).orElse(0) * length / 2;
      addFoundation(strip, strip.getIdNodeStart(), half);
      addFoundation(strip, strip.getIdNodeEnd(), half);
      findings.warnOfMany("building.strip-footing", strip);
    }
  }

  /** It stands on its bottom edge, and half of it sways with the floor above if it reaches one. */
  private void addStandingWall(Wall wall) {
    boolean reachesAbove = !skeleton.bearingsUnder(wall.topEdge()).isEmpty();
    boolean hangs =
        reachesAbove
            && skeleton.bearingsUnder(wall.bottomEdge()).isEmpty()
            && slabs.slabUnder(wall.bottomEdge().middle()).isEmpty();
    Line carrying = hangs ? wall.topEdge() : wall.bottomEdge();
    place(wall.source(), carrying, wall.weight(), cases.dead());
    place(wall.source(), carrying, wall.weight() / 2, cases.seismicWeight());
    Line swaying = reachesAbove ? wall.topEdge() : carrying;
    place(wall.source(), swaying, wall.weight() / 2, cases.seismicWeight());
  }

  /** Puts a weight on the beams under a line, and what they miss on the slab there. */
  private void place(EObject source, Line line, double weight, Loads loads) {
    double missed = weight;
    for (Bearing bearing : skeleton.bearingsUnder(line)) {
      double from = bearing.onElement(bearing.from());
      double to = bearing.onElement(bearing.to());
      double share = weight * bearing.length() / line.length();
      Vector3 intensity = Loads.down(share / Math.abs(to - from));
      loads.addDistributed(bearing.element(), from, to, intensity, intensity);
      missed -= share;
    }
    if (missed <= 1e-9 * weight) {
      return;
    }
    Optional<Slab> slab = slabs.slabUnder(line.middle());
    if (slab.isPresent()) {
      findings.warnOfMany("building.weight-on-slab", source);
      slabs.spread(slab.get(), missed, loads);
    } else {
      findings.warnOfMany("building.weight-on-nothing", source);
      loads.addAtJoint(nearestJoint(line.start()), Loads.down(missed / 2));
      loads.addAtJoint(nearestJoint(line.end()), Loads.down(missed / 2));
    }
  }

  private void addFoundation(EObject source, int nodeId, double weight) {
    Joint joint = skeleton.joints().of(nodeId);
    if (skeleton.frameJoints().contains(joint)) {
      findings.assume("foundations");
      addDeadAt(joint, weight);
    } else {
      findings.warnOfMany("building.foundation-off-frame", source);
    }
  }

  private void addDeadAt(Joint joint, double weight) {
    cases.dead().addAtJoint(joint, Loads.down(weight));
    cases.seismicWeight().addAtJoint(joint, Loads.down(weight));
  }

  private Joint nearestJoint(Vector3 point) {
    return skeleton.frameJoints().stream()
        .min(Comparator.comparingDouble(joint -> joint.at().minus(point).length()))
        .orElseThrow();
  }

  private Line line(int startNodeId, int endNodeId) {
    return new Line(skeleton.joints().of(startNodeId).at(), skeleton.joints().of(endNodeId).at());
  }
}
