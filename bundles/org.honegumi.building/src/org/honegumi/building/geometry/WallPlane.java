package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.honegumi.frame.Vector3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/**
 * The plane of a wall, in which its shape is flat geometry: x runs level, and y upwards.
 *
 * @param along level, and the way from the wall's first node to its second
 */
public record WallPlane(Vector3 origin, Vector3 along, Vector3 up, Vector3 normal) {
  /** The outline must not be level. */
  static WallPlane of(Outline outline) {
    Vector3 normal = outline.areaVector().unit();
    Vector3 along = Vector3.Z.cross(normal).unit();
    // Rounded coordinates must not tilt a plumb wall, or its mesh would miss the floor's level.
    boolean isPlumb =
        Math.abs(normal.z()) * (outline.top() - outline.bottom()) <= Joint.TOLERANCE / 2;
    Vector3 up = isPlumb ? Vector3.Z : normal.cross(along);
    double way = 0;
    for (Line edge : outline.edges()) {
      way = Math.abs(way) > Joint.TOLERANCE ? way : edge.end().minus(edge.start()).dot(along);
    }
    Vector3 forwards = along.times(Math.signum(way));
    return new WallPlane(outline.corners().getFirst(), forwards, up, forwards.cross(up));
  }

  public Coordinate flat(Vector3 point) {
    return new Coordinate(towards(along, point), towards(up, point));
  }

  public Polygon flat(List<Vector3> corners) {
    Coordinate[] ring = new Coordinate[corners.size() + 1];
    Arrays.setAll(ring, i -> flat(corners.get(i % corners.size())));
    return Outline.GEOMETRY.createPolygon(ring);
  }

  List<Coordinate> points(List<Vector3> corners) {
    List<Coordinate> points = new ArrayList<>(corners.size());
    for (Vector3 corner : corners) {
      points.add(flat(corner));
    }
    return points;
  }

  public Vector3 at(Coordinate point) {
    return origin.plus(along.times(point.x)).plus(up.times(point.y));
  }

  public double distanceTo(Vector3 point) {
    return Math.abs(towards(normal, point));
  }

  public boolean holds(Line line) {
    return distanceTo(line.start()) <= Joint.TOLERANCE && distanceTo(line.end()) <= Joint.TOLERANCE;
  }

  private double towards(Vector3 axis, Vector3 point) {
    return (point.x() - origin.x()) * axis.x()
        + (point.y() - origin.y()) * axis.y()
        + (point.z() - origin.z()) * axis.z();
  }
}
