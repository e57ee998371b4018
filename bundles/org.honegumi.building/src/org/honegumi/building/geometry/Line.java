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
    Vector3 along = end.minus(start);
    return point.minus(start).dot(along) / along.length();
  }

  /** Whether the point is on this line, or on its extension. */
  public boolean passesThrough(Vector3 point) {
    return distanceTo(point) <= Joint.TOLERANCE;
  }

  /** The distance from this line, or from its extension. */
  public double distanceTo(Vector3 point) {
    Vector3 along = end.minus(start);
    return point.minus(start).cross(along).length() / along.length();
  }

  /** Whether a level cut at this height passes through it. An end goes with what is below it. */
  public boolean crosses(double level) {
    return start.z() < level != end.z() < level;
  }

  /** Whether the other line lies on this one, or on its extension. */
  public boolean runsAlong(Line other) {
    return passesThrough(other.start) && passesThrough(other.end);
  }

  /** Whether the point's foot is between the ends, or past them by no more than the margin. */
  public boolean spans(Vector3 point, double margin) {
    return Math.abs(positionOf(point) - length() / 2) <= length() / 2 + margin;
  }

  public List<Vector3> ends() {
    return List.of(start, end);
  }
}
