package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.honegumi.frame.Vector3;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** The corners of a slab or a wall, in order round it. */
public record Outline(List<Vector3> corners) {
  static final GeometryFactory GEOMETRY = new GeometryFactory();

  static Outline of(List<Integer> nodeIds, Joints joints) {
    Set<Joint> seen = new HashSet<>();
    List<Vector3> corners = new ArrayList<>(nodeIds.size());
    for (int id : nodeIds) {
      Joint joint = joints.of(id);
      if (seen.add(joint)) {
        corners.add(joint.at());
      }
    }
    return new Outline(List.copyOf(corners));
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
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = 2; i < corners.size(); i++) {
      Vector3 origin = corners.get(0);
      Vector3 twice = corners.get(i - 1).minus(origin).cross(corners.get(i).minus(origin));
      x += twice.x();
      y += twice.y();
      z += twice.z();
    }
    return new Vector3(x / 2, y / 2, z / 2);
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
    double bottom = corners.getFirst().z();
    for (Vector3 corner : corners) {
      bottom = Math.min(bottom, corner.z());
    }
    return bottom;
  }

  public double top() {
    double top = corners.getFirst().z();
    for (Vector3 corner : corners) {
      top = Math.max(top, corner.z());
    }
    return top;
  }

  public boolean isLevel() {
    return top() - bottom() <= Joint.TOLERANCE;
  }

  /** Whether the point is on the surface, its edges included. */
  public boolean covers(Vector3 point) {
    return covering().test(point);
  }

  /** {@link #covers}, for many points. */
  Predicate<Vector3> covering() {
    Vector3 origin = corners.getFirst();
    Vector3 normal = areaVector().unit();
    // Slabs are not always flat.
    double warp = 0;
    for (Vector3 corner : corners) {
      warp = Math.max(warp, Math.abs(corner.minus(origin).dot(normal)));
    }
    double reach = warp + Joint.TOLERANCE;
    Coordinate[] ring = ring();
    Envelope box = CoordinateArrays.envelope(ring);
    box.expandBy(Joint.TOLERANCE);
    return point ->
        box.covers(point.x(), point.y())
            && Math.abs(point.minus(origin).dot(normal)) <= reach
            && distance(point, ring) <= Joint.TOLERANCE;
  }

  /** How far outside the plan a point lies; 0 inside it. */
  public double distanceInPlan(Vector3 point) {
    return distance(point, ring());
  }

  private static double distance(Vector3 point, Coordinate[] ring) {
    Coordinate at = coordinate(point);
    return PointLocation.isInRing(at, ring) ? 0 : Distance.pointToSegmentString(at, ring);
  }

  /** Whether its plan has an area and does not cross itself. */
  boolean hasSimplePlan() {
    return corners.size() >= 3 && planArea() >= 1 && (isConvexQuadrilateral() || plan().isValid());
  }

  /** Whether its plan is one. */
  public boolean isConvexQuadrilateral() {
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
    for (int i = 0; i < corners.size(); i++) {
      Line edge = new Line(corners.get(i), corners.get((i + 1) % corners.size()));
      if (edge.runsAlong(line) && edge.spans(line.middle(), 0)) {
        return true;
      }
    }
    return false;
  }

  /** The same outline, running anticlockwise as seen from above. */
  public Outline facingUp() {
    return areaVector().z() >= 0 ? this : new Outline(List.copyOf(corners.reversed()));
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
