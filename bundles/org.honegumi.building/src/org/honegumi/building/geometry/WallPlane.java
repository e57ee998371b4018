package org.honegumi.building.geometry;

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
public record WallPlane(Vector3 origin, Vector3 along, Vector3 up) {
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
    return new WallPlane(outline.corners().getFirst(), along.times(Math.signum(way)), up);
  }

  public Vector3 normal() {
    return along.cross(up);
  }

  public Coordinate flat(Vector3 point) {
    Vector3 from = point.minus(origin);
    return new Coordinate(from.dot(along), from.dot(up));
  }

  public Polygon flat(List<Vector3> corners) {
    Coordinate[] ring = new Coordinate[corners.size() + 1];
    Arrays.setAll(ring, i -> flat(corners.get(i % corners.size())));
    return Outline.GEOMETRY.createPolygon(ring);
  }

  public Vector3 at(Coordinate point) {
    return origin.plus(along.times(point.x)).plus(up.times(point.y));
  }

  public double distanceTo(Vector3 point) {
    return Math.abs(point.minus(origin).dot(normal()));
  }

  public boolean holds(Line line) {
    return distanceTo(line.start()) <= Joint.TOLERANCE && distanceTo(line.end()) <= Joint.TOLERANCE;
  }
}
