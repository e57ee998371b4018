package org.honegumi.frame;

/** The mean stresses of a plane element in its own axes, in N/mm²; tension is positive. */
public record PlaneStress(double sx, double sy, double txy) {
  public double major() {
    return (sx + sy) / 2 + radius();
  }

  public double minor() {
    return (sx + sy) / 2 - radius();
  }

  /** From x toward y to the major principal stress, in rad. */
  public double majorAngle() {
    return Math.atan2(2 * txy, sx - sy) / 2;
  }

  private double radius() {
    return Math.hypot((sx - sy) / 2, txy);
  }
}
