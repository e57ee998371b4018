package org.honegumi.building.weight;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Bearing;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.load.Loads;
import org.honegumi.frame.Vector3;

/** Puts a weight that stands along a line on the beams and slabs under it. */
final class LineWeight {
  /** Off the beams, the weight acts as point loads no further apart than this, in mm. */
  private static final double PITCH = 500;

  private final Skeleton skeleton;
  private final SlabTransfer slabs;
  private final Findings findings;
  private final Map<Vector3, List<Joint>> nearest = new HashMap<>();

  LineWeight(Skeleton skeleton, SlabTransfer slabs, Findings findings) {
    this.skeleton = skeleton;
    this.slabs = slabs;
    this.findings = findings;
  }

  /**
   * The loads of a weight in N.
   *
   * @param aside from the line between the nodes to where it stands
   */
  Loads of(EObject source, Line line, Vector3 aside, double weight) {
    Loads loads = new Loads();
    double perLength = weight / line.length();
    double reached = 0;
    for (Bearing bearing : skeleton.bearingsUnder(line)) {
      offBeams(source, line, reached, bearing.from(), aside, perLength, loads);
      onBeam(source, bearing, aside, perLength, loads);
      reached = bearing.to();
    }
    offBeams(source, line, reached, line.length(), aside, perLength, loads);
    return loads;
  }

  private void onBeam(
      EObject source, Bearing bearing, Vector3 aside, double perLength, Loads loads) {
    Element beam = bearing.element();
    Vector3 overhang = aside.minus(beam.member().offsetAlong(beam.offset()));
    boolean besideIt =
        aside.length() > 0 && Math.abs(overhang.dot(beam.axes().y())) > beam.section().width() / 2;
    Vector3 middle = bearing.edge().at((bearing.from() + bearing.to()) / 2);
    if (besideIt && !slabs.slabsUnder(middle.plus(aside)).isEmpty()) {
      offBeams(source, bearing.edge(), bearing.from(), bearing.to(), aside, perLength, loads);
      return;
    }
    double from = bearing.onElement(bearing.from());
    double to = bearing.onElement(bearing.to());
    double share = perLength * bearing.length();
    Vector3 intensity = Loads.down(share / Math.abs(to - from));
    loads.addDistributed(beam, from, to, intensity, intensity);
    int count = besideIt ? pieces(bearing.length()) : 0;
    for (int i = 0; i < count; i++) {
      loads.addCouple(
          beam, from + (to - from) * (i + 0.5) / count, aside.cross(Loads.down(share / count)));
    }
  }

  private void offBeams(
      EObject source, Line line, double from, double to, Vector3 aside, double w, Loads loads) {
    int count = pieces(to - from);
    for (int i = 0; i < count; i++) {
      double position = from + (to - from) * (i + 0.5) / count;
      double weight = w * (to - from) / count;
      Vector3 point = line.at(position).plus(aside);
      List<Slab> under = slabs.slabsUnder(point);
      under.forEach(slab -> slabs.addPoint(slab, point, Loads.down(weight / under.size()), loads));
      if (under.isEmpty()) {
        findings.warnOfMany("building.weight-on-nothing", source);
        double atEnd = weight * position / line.length();
        addNear(line.start(), weight - atEnd, loads);
        addNear(line.end(), atEnd, loads);
      } else {
        findings.warnOfMany("building.weight-on-slab", source);
      }
    }
  }

  private void addNear(Vector3 point, double weight, Loads loads) {
    List<Joint> joints = nearest.computeIfAbsent(point, this::nearestJoints);
    joints.forEach(joint -> loads.addAtJoint(joint, Loads.down(weight / joints.size())));
  }

  /** All that are equally near. */
  private List<Joint> nearestJoints(Vector3 point) {
    ToDoubleFunction<Joint> distance = joint -> joint.at().minus(point).length();
    List<Joint> there =
        skeleton.elementsNear(List.of(point)).stream()
            .flatMap(element -> Stream.of(element.start(), element.end()))
            .filter(joint -> distance.applyAsDouble(joint) <= Joint.TOLERANCE)
            .distinct()
            .toList();
    Collection<Joint> joints = there.isEmpty() ? skeleton.frameJoints() : there;
    double least = joints.stream().mapToDouble(distance).min().orElseThrow();
    return joints.stream().filter(joint -> distance.applyAsDouble(joint) <= least + 1e-3).toList();
  }

  static int pieces(double length) {
    return (int) Math.ceil(length / PITCH - 1e-9);
  }
}
