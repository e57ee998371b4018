package org.honegumi.frame;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The directions in which elements stiffen each node and each rigid floor. It looks at geometry
 * alone, so a soft spring beside a stiff one is never taken for none.
 */
final class Stiffening {
  private final Structure structure;
  private final int[] floorOf;
  private final Gram[] ofNodes;
  private final Gram[] ofFloors;

  Stiffening(Structure structure) {
    this.structure = structure;
    floorOf = new int[structure.nodes().count()];
    Arrays.fill(floorOf, -1);
    ofNodes = Stream.generate(Gram::new).limit(2L * floorOf.length).toArray(Gram[]::new);
    ofFloors = Stream.generate(Gram::new).limit(structure.floors().size()).toArray(Gram[]::new);
    for (int floor = 0; floor < ofFloors.length; floor++) {
      for (int node : structure.floors().get(floor).members()) {
        floorOf[node] = floor;
      }
    }
    for (Element element : structure.elements()) {
      for (int row = 0; row < element.deformations().length; row++) {
        if (element.resists(row)) {
          add(element.nodes(), element.deformations()[row]);
        }
      }
    }
  }

  boolean isOnFloor(int node) {
    return floorOf[node] >= 0;
  }

  /** For a node's translations (first is 0) or its rotations (first is 3). */
  Gram ofNode(int node, int first) {
    return ofNodes[2 * node + first / 3];
  }

  Gram ofFloor(int floor) {
    return ofFloors[floor];
  }

  private void add(int[] nodes, double[] deformation) {
    for (int i = 0; i < nodes.length; i++) {
      for (int first = 0; first < Nodes.FREEDOMS; first += 3) {
        Vector3 part = Vector3.of(deformation, Nodes.FREEDOMS * i + first);
        if (part.length() > 0) {
          ofNode(nodes[i], first).add(part.unit());
        }
      }
      if (isOnFloor(nodes[i])) {
        addToFloor(floorOf[nodes[i]], nodes, deformation);
      }
    }
  }

  /** Sums over the element's nodes on the floor, so that a member within it stiffens nothing. */
  private void addToFloor(int index, int[] nodes, double[] deformation) {
    RigidFloor floor = structure.floors().get(index);
    Vector3 sum = Vector3.ZERO;
    double size = 0;
    for (int i = 0; i < nodes.length; i++) {
      int at = Nodes.FREEDOMS * i;
      size +=
          Vector3.of(deformation, at).length()
              + Vector3.of(deformation, at + 3).length() / floor.reach();
      if (floorOf[nodes[i]] == index) {
        for (int direction : RigidFloor.IN_PLAN) {
          sum = sum.plus(floor.link(nodes[i], direction).times(deformation[at + direction]));
        }
      }
    }
    ofFloors[index].add(sum.times(1 / size));
  }
}
