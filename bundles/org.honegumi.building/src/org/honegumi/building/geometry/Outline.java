package org.honegumi.building.geometry;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.honegumi.frame.Vector3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** The corners of a slab or a wall, in order round it. */
public record Outline(List<Vector3> corners) {
  static final GeometryFactory GEOMETRY = new GeometryFactory();

  static Outline of(List<Integer> nodeIds, Joints joints) {
    return new Outline(nodeIds.stream().map(joints::of).distinct().map(Joint::at).toList());
  }

  public List<Line> edges() {
    return IntStream.range(0, corners.size())
        .mapToObj(i -> new Line(corners.get(i), corners.get((i + 1) % corners.size())))
        .toList();
  }

  /** Normal to the surface, right-handed, and as long as the area is large. */
  public Vector3 areaVector() {
    Vector3 sum = Vector3.ZERO;
    for (Line edge : edges()) {
      Vector3 origin = corners.getFirst();
      sum = sum.plus(edge.start().minus(origin).cross(edge.end().minus(origin)));
    }
    return sum.times(0.5);
  }

  public double area() {
    return areaVector().length();
  }

  public double planArea() {
    return Math.abs(areaVector().z());
  }

  public double bottom() {
    return corners.stream().mapToDouble(Vector3::z).min().orElseThrow();
  }

  public double top() {
    return corners.stream().mapToDouble(Vector3::z).max().orElseThrow();
  }

  public boolean isLevel() {
    return top() - bottom() <= Joint.TOLERANCE;
  }

  /** Whether the point is on the surface, its edges included. */
  public boolean covers(Vector3 point) {
    Vector3 normal = areaVector().unit();
    ToDoubleFunction<Vector3> offPlane = at -> Math.abs(at.minus(corners.getFirst()).dot(normal));
    // Slabs are not always flat.
    double warp = corners.stream().mapToDouble(offPlane).max().orElseThrow();
    return offPlane.applyAsDouble(point) <= warp + Joint.TOLERANCE
        && plan().isWithinDistance(GEOMETRY.createPoint(coordinate(point)), Joint.TOLERANCE);
  }

  boolean hasEdgeAlong(Line line) {
    return edges().stream().anyMatch(edge -> edge.runsAlong(line) && edge.spans(line.middle(), 0));
  }

  /** The same outline, running anticlockwise as seen from above. */
  Outline facingUp() {
    return areaVector().z() >= 0 ? this : new Outline(corners.reversed());
  }

  Polygon plan() {
    return GEOMETRY.createPolygon(
        Stream.concat(corners.stream(), Stream.of(corners.getFirst()))
            .map(Outline::coordinate)
            .toArray(Coordinate[]::new));
  }

  static Coordinate coordinate(Vector3 point) {
    return new Coordinate(point.x(), point.y(), point.z());
  }
}
