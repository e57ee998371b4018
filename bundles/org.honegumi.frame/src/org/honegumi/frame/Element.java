package org.honegumi.frame;

/**
 * Any finite element, as the ways in which it deforms and its stiffness against them. Its matrix is
 * Bᵀ·S·B, so it resists no rigid motion, and B alone tells which freedoms it stiffens.
 *
 * @param deformations B: a row for each deformation, over the six global freedoms of each node
 * @param stiffness S, with a row of exact zeros for a deformation that is released
 */
record Element(int[] nodes, double[][] deformations, double[][] stiffness) {
  boolean resists(int deformation) {
    return stiffness[deformation][deformation] > 0;
  }

  /** The global forces that its nodes exert on the element, given the displacements of all. */
  double[] endForces(double[] displacements) {
    return Matrices.transposedTimes(deformations, stresses(displacements));
  }

  /** S·B·u: the force that goes with each deformation. */
  double[] stresses(double[] displacements) {
    return Matrices.times(stiffness, strains(displacements));
  }

  /** Twice the strain energy. */
  double work(double[] displacements) {
    double[] strains = strains(displacements);
    return Matrices.dot(strains, Matrices.times(stiffness, strains));
  }

  /** Adds multiples of forces at this element's nodes to a vector over all nodes. */
  void scatter(double[] endForces, double factor, double[] vector) {
    for (int i = 0; i < endForces.length; i++) {
      vector[Nodes.FREEDOMS * nodes[i / Nodes.FREEDOMS] + i % Nodes.FREEDOMS] +=
          factor * endForces[i];
    }
  }

  /** B·u. */
  double[] strains(double[] displacements) {
    double[] own = new double[Nodes.FREEDOMS * nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      System.arraycopy(
          displacements, Nodes.FREEDOMS * nodes[i], own, Nodes.FREEDOMS * i, Nodes.FREEDOMS);
    }
    return Matrices.times(deformations, own);
  }
}
