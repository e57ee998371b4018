package org.honegumi.building.seismic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.frame.CaseResult;
import org.honegumi.frame.FrameElement;
import org.honegumi.frame.FrameSolution;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.Identified;

/** Measures the shear and the sway of each member that a level cut through a storey meets. */
record StoryCut(
    StoryShear design, StoryElements elements, FrameSolution solution, CaseResult result) {

  List<StorySway.Resistance> at(double level) {
    List<StorySway.Resistance> resistances = new ArrayList<>();
    Map<Identified, Double> meshShears = new LinkedHashMap<>();
    for (StoryElements.Riser riser : elements.cut(design.story(), level)) {
      double shear = shearAbove(riser, level);
      Optional<List<Joint>> column = elements.columnEnds(riser);
      if (column.isPresent()) {
        List<Joint> ends = column.get();
        resistances.add(
            between(ends.subList(0, 1), ends.subList(1, 2), shear, true)
                .withConcreteArea(elements.concreteArea(riser)));
      } else if (riser.isPlane()) {
        meshShears.merge(riser.source(), shear, Double::sum);
      } else {
        Map<Boolean, List<Joint>> isAbove =
            riser.nodes().stream().collect(Collectors.partitioningBy(it -> it.at().z() >= level));
        resistances.add(between(isAbove.get(false), isAbove.get(true), shear, false));
      }
    }
    meshShears.forEach((source, shear) -> resistances.add(ofMesh(source, shear)));
    return resistances;
  }

  private double shearAbove(StoryElements.Riser riser, double level) {
    FrameElement solved = solution.element(riser.kind(), riser.element().getId()).orElseThrow();
    double[] forces = result.nodalForces(solved);
    List<Integer> nodeIds = solved.nodeIds();
    double shear = 0;
    for (int i = 0; i < nodeIds.size(); i++) {
      if (elements.node(nodeIds.get(i)).at().z() >= level) {
        shear += Vector3.of(forces, 6 * i).dot(design.loadCase().direction());
      }
    }
    return shear;
  }

  /** A mesh acts as one member, between its lowest corners and its highest. */
  private StorySway.Resistance ofMesh(Identified source, double shear) {
    List<Joint> nodes = elements.meshNodes(source);
    DoubleSummaryStatistics z = nodes.stream().mapToDouble(it -> it.at().z()).summaryStatistics();
    double margin = Math.min(Joint.TOLERANCE, (z.getMax() - z.getMin()) / 4);
    StorySway.Resistance whole =
        between(
            outermost(nodes.stream().filter(it -> it.at().z() <= z.getMin() + margin).toList()),
            outermost(nodes.stream().filter(it -> it.at().z() >= z.getMax() - margin).toList()),
            shear,
            false);
    Vector3 middle = mean(outermost(nodes), Joint::at);
    return new StorySway.Resistance(middle, shear, whole.stiffness(), whole.angle(), false);
  }

  /** The two that are far apart in plan: the ends of a wall. */
  private static List<Joint> outermost(List<Joint> nodes) {
    Joint first = farthest(nodes, mean(nodes, Joint::at));
    return List.of(first, farthest(nodes, first.at()));
  }

  private static Joint farthest(List<Joint> nodes, Vector3 from) {
    return Collections.max(
        nodes, Comparator.comparingDouble(it -> Vector3.Z.cross(it.at().minus(from)).length()));
  }

  private StorySway.Resistance between(
      List<Joint> foot, List<Joint> head, double shear, boolean isColumn) {
    Line axis = new Line(mean(foot, Joint::at), mean(head, Joint::at));
    double rise = axis.end().z() - axis.start().z();
    Vector3 moved = mean(head, this::displacement).minus(mean(foot, this::displacement));
    double angle = moved.dot(design.loadCase().direction()) / rise;
    // A column may be shorter than its storey. A diagonal may be half of one that spans it.
    double height = design.story().height();
    double sway = angle * (isColumn ? Math.min(rise, height) : height);
    return new StorySway.Resistance(
        axis.middle(), shear, sway == 0 ? 0 : shear / sway, angle, isColumn);
  }

  private static Vector3 mean(List<Joint> joints, Function<Joint, Vector3> value) {
    return joints.stream()
        .map(value)
        .reduce(Vector3.ZERO, Vector3::plus)
        .times(1.0 / joints.size());
  }

  private Vector3 displacement(Joint joint) {
    return Vector3.of(result.displacement(joint.id()), 0);
  }
}
