package org.honegumi.frame;

import java.util.Arrays;
import java.util.List;
import org.honegumi.stb.model.StbAnaFloorDiaphragm;

/**
 * Nodes that move as one body in plan. The body's motion is a vector of its two translations and
 * its rotation times its reach, so that all three are lengths.
 */
final class RigidFloor {
  /** The node freedoms that follow the body. */
  static final List<Integer> IN_PLAN = List.of(Nodes.UX, Nodes.UY, Nodes.RZ);

  private final StbAnaFloorDiaphragm source;
  private final Nodes nodes;
  private final int[] members;
  private final Vector3 centre;
  private final double reach;
  private final List<Gram.Axis> restraintAxes;
  private final int restraintCount;

  RigidFloor(StbAnaFloorDiaphragm source, Nodes nodes, int[] members) {
    this.source = source;
    this.nodes = nodes;
    this.members = members;
    List<Vector3> points = Arrays.stream(members).mapToObj(nodes::position).toList();
    centre = Nodes.centreOf(points);
    reach = Nodes.reachOf(points, centre);
    Gram restraints = new Gram();
    int count = 0;
    for (int node : members) {
      for (int direction : IN_PLAN) {
        if (nodes.isRestrained(node, direction)) {
          restraints.add(link(node, direction).times(lever(direction)));
          count++;
        }
      }
    }
    restraintAxes = restraints.axes();
    restraintCount = count;
  }

  StbAnaFloorDiaphragm source() {
    return source;
  }

  int[] members() {
    return members;
  }

  double reach() {
    return reach;
  }

  /** A node's displacement in one of {@link #IN_PLAN} is this times the body's motion. */
  Vector3 link(int node, int direction) {
    Vector3 arm = nodes.position(node).minus(centre);
    return switch (direction) {
      case Nodes.UX -> new Vector3(1, 0, -arm.y() / reach);
      case Nodes.UY -> new Vector3(0, 1, arm.x() / reach);
      default -> new Vector3(0, 0, 1 / reach);
    };
  }

  /** An orthonormal basis of the motions that no restraint on its nodes prevents. */
  List<Vector3> freeMotions() {
    return restraintAxes.stream()
        .filter(axis -> !axis.spanned())
        .map(Gram.Axis::direction)
        .toList();
  }

  /** Whether statics alone cannot say which restraint takes what the floor carries. */
  boolean isOverRestrained() {
    return restraintCount > 3 - freeMotions().size();
  }

  /**
   * Adds to the reactions what the floor carries from its free nodes to its restrained ones, shared
   * as equally stiff restraints would share it.
   *
   * @param demand at each node, the force that it needs from outside to be in equilibrium
   * @return the size of what was carried, as a force
   */
  double carryToRestraints(double[] demand, double[] reactions) {
    Vector3 total = Vector3.ZERO;
    for (int node : members) {
      for (int direction : IN_PLAN) {
        if (!nodes.isRestrained(node, direction)) {
          total =
              total.plus(link(node, direction).times(demand[Nodes.FREEDOMS * node + direction]));
        }
      }
    }
    Vector3 carried = Vector3.ZERO;
    Vector3 give = Vector3.ZERO;
    for (Gram.Axis axis : restraintAxes) {
      if (axis.spanned()) {
        Vector3 part = axis.direction().times(axis.direction().dot(total));
        carried = carried.plus(part);
        give = give.plus(part.times(1 / axis.weight()));
      }
    }
    for (int node : members) {
      for (int direction : IN_PLAN) {
        if (nodes.isRestrained(node, direction)) {
          double lever = lever(direction);
          reactions[Nodes.FREEDOMS * node + direction] +=
              link(node, direction).dot(give) * lever * lever;
        }
      }
    }
    return carried.length();
  }

  private double lever(int direction) {
    return direction == Nodes.RZ ? reach : 1;
  }
}
