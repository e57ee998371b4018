package org.honegumi.building.geometry;

import java.util.List;
import org.honegumi.frame.Vector3;

/** The straight line from one point to another. */
public record Line(Vector3 start, Vector3 end) {
  public double length() {
    return end.minus(start).length();
  }

  public Vector3 direction() {
    return end.minus(start).unit();
  }

  public Vector3 at(double position) {
    return start.plus(direction().times(position));
  }

  public Vector3 middle() {
    return start.plus(end).times(0.5);
  }

  /** How far from the start the point's foot lies. */
  public double positionOf(Vector3 point) {
    return point.minus(start).dot(direction());
  }

  /** Whether the point is on this line, or on its extension. */
  public boolean passesThrough(Vector3 point) {
    return point.minus(start).cross(direction()).length() <= Joint.TOLERANCE;
  }

  List<Vector3> ends() {
    return List.of(start, end);
  }
}
