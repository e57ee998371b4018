package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.honegumi.frame.Vector3;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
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
    List<Line> edges = new ArrayList<>(corners.size());
    for (int i = 0; i < corners.size(); i++) {
      edges.add(new Line(corners.get(i), corners.get((i + 1) % corners.size())));
    }
    return edges;
  }

  /** Normal to the surface, right-handed, and as long as the area is large. */
  public Vector3 areaVector() {
    Vector3 sum = Vector3.ZERO;
    for (int i = 2; i < corners.size(); i++) {
      Vector3 origin = corners.getFirst();
      sum = sum.plus(corners.get(i - 1).minus(origin).cross(corners.get(i).minus(origin)));
    }
    return sum.times(0.5);
  }

  /** The mean of the corners. */
  public Vector3 middle() {
    Vector3 sum = Vector3.ZERO;
    for (Vector3 corner : corners) {
      sum = sum.plus(corner);
    }
    return sum.times(1.0 / corners.size());
  }

  /** The area of triangles fanned from the middle, which exceeds {@link #area} where it warps. */
  public double surfaceArea() {
    Vector3 middle = middle();
    Vector3 facing = areaVector();
    double sum = 0;
    for (Line edge : edges()) {
      Vector3 twice = edge.start().minus(middle).cross(edge.end().minus(middle));
      sum += Math.signum(twice.dot(facing)) * twice.length() / 2;
    }
    return Math.max(sum, facing.length());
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
    // Slabs are not always flat.
    double warp = 0;
    for (Vector3 corner : corners) {
      warp = Math.max(warp, Math.abs(corner.minus(corners.getFirst()).dot(normal)));
    }
    return Math.abs(point.minus(corners.getFirst()).dot(normal)) <= warp + Joint.TOLERANCE
        && distanceInPlan(point) <= Joint.TOLERANCE;
  }

  /** How far outside the plan a point lies; 0 inside it. */
  public double distanceInPlan(Vector3 point) {
    Coordinate at = coordinate(point);
    Coordinate[] ring = ring();
    return PointLocation.isInRing(at, ring) ? 0 : Distance.pointToSegmentString(at, ring);
  }

  /** Whether its plan has an area and does not cross itself. */
  boolean hasSimplePlan() {
    return corners.size() >= 3 && planArea() >= 1 && (isConvexQuadrilateral() || plan().isValid());
  }

  boolean isConvexQuadrilateral() {
    if (corners.size() != 4) {
      return false;
    }
    double turns = 0;
    for (int i = 0; i < 4; i++) {
      Vector3 corner = corners.get(i);
      Vector3 next = corners.get((i + 1) % 4).minus(corner);
      turns += Math.signum(next.cross(corners.get((i + 3) % 4).minus(corner)).z());
    }
    return Math.abs(turns) == 4;
  }

  boolean hasEdgeAlong(Line line) {
    return edges().stream().anyMatch(edge -> edge.runsAlong(line) && edge.spans(line.middle(), 0));
  }

  /** The same outline, running anticlockwise as seen from above. */
  public Outline facingUp() {
    return areaVector().z() >= 0 ? this : new Outline(corners.reversed());
  }

  public Polygon plan() {
    return GEOMETRY.createPolygon(ring());
  }

  private Coordinate[] ring() {
    Coordinate[] ring = new Coordinate[corners.size() + 1];
    Arrays.setAll(ring, i -> coordinate(corners.get(i % corners.size())));
    return ring;
  }

  static Coordinate coordinate(Vector3 point) {
    return new Coordinate(point.x(), point.y(), point.z());
  }
}
