package org.honegumi.building.geometry;

import java.util.List;
import org.honegumi.frame.Vector3;

/** The straight line from one point to another. */
public record Line(Vector3 start, Vector3 end) {
  public double length() {
    double x = end.x() - start.x();
    double y = end.y() - start.y();
    double z = end.z() - start.z();
    return Math.sqrt(x * x + y * y + z * z);
  }

  public Vector3 direction() {
    return end.minus(start).unit();
  }

  public Vector3 at(double position) {
    return start.plus(direction().times(position));
  }

  public Vector3 middle() {
    return new Vector3(
        (start.x() + end.x()) / 2, (start.y() + end.y()) / 2, (start.z() + end.z()) / 2);
  }

  /** How far from the start the point's foot lies. */
  public double positionOf(Vector3 point) {
    return ((point.x() - start.x()) * (end.x() - start.x())
            + (point.y() - start.y()) * (end.y() - start.y())
            + (point.z() - start.z()) * (end.z() - start.z()))
        / length();
  }

  /** Whether the point is on this line, or on its extension. */
  public boolean passesThrough(Vector3 point) {
    return distanceTo(point) <= Joint.TOLERANCE;
  }

  /** The distance from this line, or from its extension. */
  public double distanceTo(Vector3 point) {
    // The cross product is written out, since this is asked millions of times.
    double px = point.x() - start.x();
    double py = point.y() - start.y();
    double pz = point.z() - start.z();
    double ax = end.x() - start.x();
    double ay = end.y() - start.y();
    double az = end.z() - start.z();
    double x = py * az - pz * ay;
    double y = pz * ax - px * az;
    double z = px * ay - py * ax;
    return Math.sqrt(x * x + y * y + z * z) / length();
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
