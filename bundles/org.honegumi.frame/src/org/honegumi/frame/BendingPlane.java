package org.honegumi.frame;

/**
 * One of a beam's two planes of bending. Within it, v is the deflection and θ the rotation in the
 * sense of dv/dx, so that one set of formulas serves both.
 */
enum BendingPlane {
  /** Deflection along z. */
  ABOUT_Y(2, 4, -1),
  /** Deflection along y. */
  ABOUT_Z(1, 5, 1);

  /** Among an end's six local values, the one along v. */
  final int shear;

  /** Among an end's six local values, the one about the plane's normal. */
  final int moment;

  /** Turns θ into that right-handed rotation, and back. */
  final int sense;

  BendingPlane(int shear, int moment, int sense) {
    this.shear = shear;
    this.moment = moment;
    this.sense = sense;
  }

  /** Adds a force along v and a moment along θ at end 0 or 1 to twelve local values. */
  void add(double[] values, int end, double force, double couple) {
    values[Nodes.FREEDOMS * end + shear] += force;
    values[Nodes.FREEDOMS * end + moment] += sense * couple;
  }
}
