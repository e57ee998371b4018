package org.honegumi.frame;

/**
 * One way in which a node or a rigid floor can move. Rotations are scaled by a length, so that the
 * work of forces on any freedom is a force.
 *
 * @param motions six displacements for each of the nodes
 * @param direction the one of {@link Nodes#DIRECTIONS} that describes it best
 */
record Freedom(int[] nodes, double[][] motions, int direction) {
  /** The part of forces at all nodes that acts along this freedom. */
  double component(double[] forces) {
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      sum += Matrices.dot(motions[i], forces, Nodes.FREEDOMS * nodes[i]);
    }
    return sum;
  }

  void move(double amount, double[] displacements) {
    for (int i = 0; i < nodes.length; i++) {
      Matrices.addMultiple(motions[i], amount, displacements, Nodes.FREEDOMS * nodes[i]);
    }
  }

  String directionName() {
    return Nodes.DIRECTIONS.get(direction);
  }
}
