package org.honegumi.drawing.elevation;

import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.drawing.Point;
import org.honegumi.frame.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * The vertical plane of a straight grid axis.
 *
 * @param direction to the right in the elevation: a level unit vector
 * @param nodeIds the nodes that the file puts on the axis, wherever they stand
 * @param element null for a plane that is made up for a model without axes
 */
public record Axis(
    String name,
    Vector3 origin,
    Vector3 direction,
    Set<Integer> nodeIds,
    @Nullable EObject element) {
  /** In mm. Files round the coordinates of nodes on skew axes to whole millimetres. */
  static final double TOLERANCE = 2;

  /** The axis at {@code distance} to the left of a line through (x, y) at {@code degrees}. */
  static Axis of(
      String name,
      Point base,
      double degrees,
      double distance,
      Set<Integer> nodeIds,
      @Nullable EObject element) {
    Vector3 along =
        new Vector3(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
    Vector3 origin =
        new Vector3(base.x(), base.y(), 0).plus(Vector3.Z.cross(along).times(distance));
    // Elevations read towards +X or +Y, whichever way the file points the axis.
    double leading = Math.abs(along.x()) >= Math.abs(along.y()) ? along.x() : along.y();
    return new Axis(name, origin, along.times(Math.signum(leading)), Set.copyOf(nodeIds), element);
  }

  /** Level and square to the plane. */
  Vector3 normal() {
    return Vector3.Z.cross(direction);
  }

  Point project(Vector3 position) {
    return projectDirection(position.minus(origin));
  }

  Point projectDirection(Vector3 vector) {
    return new Point(vector.dot(direction), vector.z());
  }

  boolean contains(Vector3 position) {
    return Math.abs(position.minus(origin).dot(normal())) <= TOLERANCE;
  }

  boolean holds(Framework.Node node) {
    return nodeIds.contains(node.id()) || contains(node.position());
  }

  /** How far along this axis another crosses it; empty for a parallel one. */
  OptionalDouble crossing(Axis other) {
    double slope = direction.dot(other.normal());
    return Math.abs(slope) < 1e-6
        ? OptionalDouble.empty()
        : OptionalDouble.of(other.origin.minus(origin).dot(other.normal()) / slope);
  }
}
