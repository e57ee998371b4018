package org.honegumi.building.weight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Bay;
import org.honegumi.building.geometry.Bearing;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.frame.Vector3;

/**
 * A straight, unbroken stretch of a bay's edge that rests on beams, seen in plan from the bay's
 * first corner. The bay lies to its left.
 *
 * @param bearings in order along it
 * @param travel the direction from the edge in which its load lies
 */
record SupportedEdge(Line line, List<Bearing> bearings, Vector3 travel) {
  /** The sine below which two directions are the same: about 0.3°. */
  static final double PARALLEL = 5e-3;

  /** The part of the edge on one element: where it is in plan, and where along the element. */
  record Stretch(double from, double to, Element element, double start, double end) {
    double onElement(double position) {
      return start + (end - start) * Math.clamp((position - from) / (to - from), 0, 1);
    }

    /** A sloping element is longer than its plan. */
    double planPerLength() {
      return (to - from) / Math.abs(end - start);
    }
  }

  /** The edges of a bay that can take its load: for a one-way slab, those across its span. */
  static List<SupportedEdge> of(Bay bay, Optional<Vector3> span) {
    Vector3 origin = bay.outline().corners().getFirst();
    List<SupportedEdge> edges = new ArrayList<>();
    for (Bearing bearing : bay.bearings()) {
      Line line =
          new Line(
              inPlan(bearing.edge().at(bearing.from()), origin),
              inPlan(bearing.edge().at(bearing.to()), origin));
      if (line.length() < Joint.TOLERANCE) {
        continue;
      }
      List<Bearing> bearings = new ArrayList<>(1);
      if (!edges.isEmpty() && edges.getLast().runsInto(line)) {
        SupportedEdge before = edges.removeLast();
        bearings.addAll(before.bearings);
        line = new Line(before.line.start(), line.end());
      }
      bearings.add(bearing);
      edges.add(new SupportedEdge(line, bearings, inward(line)));
    }
    return span.map(along -> edges.stream().flatMap(edge -> edge.spanning(along)).toList())
        .orElse(edges);
  }

  static Vector3 inPlan(Vector3 point, Vector3 origin) {
    return new Vector3(point.x() - origin.x(), point.y() - origin.y(), 0);
  }

  /** In order, without gaps, from 0 to the edge's length. */
  List<Stretch> stretches() {
    double total = 0;
    for (Bearing bearing : bearings) {
      total += planLength(bearing);
    }
    List<Stretch> stretches = new ArrayList<>(bearings.size());
    double from = 0;
    for (Bearing bearing : bearings) {
      double to = from + planLength(bearing) * line.length() / total;
      double start = bearing.onElement(bearing.from());
      stretches.add(
          new Stretch(from, to, bearing.element(), start, bearing.onElement(bearing.to())));
      from = to;
    }
    return stretches;
  }

  /** How far a point of the plan is from this edge. */
  double distanceTo(Vector3 point) {
    return line.at(Math.clamp(line.positionOf(point), 0, line.length())).minus(point).length();
  }

  private static double planLength(Bearing bearing) {
    return bearing.length() * inPlan(bearing.edge().direction(), Vector3.ZERO).length();
  }

  Vector3 inward() {
    return inward(line);
  }

  /** The gradient of the distance that load travels to this edge. */
  Vector3 distanceGradient() {
    return inward().times(1 / inward().dot(travel));
  }

  /** Where along this edge the load at a point arrives. */
  double arrival(Vector3 point) {
    double distance = distanceGradient().dot(point.minus(line.start()));
    return line.positionOf(point.minus(travel.times(distance)));
  }

  boolean meets(Line next) {
    return line.end().minus(next.start()).length() <= Joint.TOLERANCE;
  }

  private boolean runsInto(Line next) {
    return meets(next) && line.direction().minus(next.direction()).length() < 1e-9;
  }

  private Stream<SupportedEdge> spanning(Vector3 span) {
    double across = inward().dot(span);
    return Math.abs(across) < PARALLEL
        ? Stream.empty()
        : Stream.of(new SupportedEdge(line, bearings, span.times(Math.signum(across))));
  }

  private static Vector3 inward(Line line) {
    return Vector3.Z.cross(line.direction());
  }
}
