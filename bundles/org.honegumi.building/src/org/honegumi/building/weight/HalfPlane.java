package org.honegumi.building.weight;

import java.util.ArrayList;
import java.util.List;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Outline;
import org.honegumi.frame.Vector3;

/** The points of the plan where {@code normal · point ≤ limit}. The normal is level. */
record HalfPlane(Vector3 normal, double limit) {
  /** The side of a line through {@code point} that {@code inward} points to. */
  static HalfPlane facing(Vector3 inward, Vector3 point) {
    return new HalfPlane(inward.times(-1), -inward.dot(point));
  }

  /** The bounds of a convex, anticlockwise polygon. */
  static List<HalfPlane> enclosing(List<Vector3> polygon) {
    List<HalfPlane> bounds = new ArrayList<>(polygon.size());
    for (Line side : new Outline(polygon).edges()) {
      bounds.add(facing(Vector3.Z.cross(side.end().minus(side.start())), side.start()));
    }
    return bounds;
  }

  static List<Vector3> clip(List<Vector3> polygon, List<HalfPlane> bounds) {
    List<Vector3> inside = polygon;
    for (HalfPlane bound : bounds) {
      inside = bound.clip(inside);
    }
    return inside;
  }

  HalfPlane opposite() {
    return new HalfPlane(normal.times(-1), -limit);
  }

  /**
   * Sutherland–Hodgman clipping. A concave polygon may come back with edges that retrace
   * themselves, and these cancel in every integral taken here.
   */
  List<Vector3> clip(List<Vector3> polygon) {
    if (holdsAll(polygon)) {
      return polygon;
    }
    List<Vector3> kept = new ArrayList<>(polygon.size() + 1);
    for (int i = 0; i < polygon.size(); i++) {
      Vector3 from = polygon.get(i);
      Vector3 to = polygon.get((i + 1) % polygon.size());
      double fromBeyond = normal.dot(from) - limit;
      double toBeyond = normal.dot(to) - limit;
      if (fromBeyond <= 0) {
        kept.add(from);
      }
      if (fromBeyond < 0 && toBeyond > 0 || fromBeyond > 0 && toBeyond < 0) {
        kept.add(from.plus(to.minus(from).times(fromBeyond / (fromBeyond - toBeyond))));
      }
    }
    return kept;
  }

  private boolean holdsAll(List<Vector3> points) {
    for (Vector3 point : points) {
      if (!(normal.dot(point) <= limit)) {
        return false;
      }
    }
    return true;
  }
}
