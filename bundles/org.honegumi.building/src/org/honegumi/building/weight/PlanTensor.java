package org.honegumi.building.weight;

import org.honegumi.frame.Vector3;

/** A weighted sum of the squares of level vectors, such as the second moments of a plan. */
record PlanTensor(double xx, double xy, double yy) {
  static final PlanTensor ZERO = new PlanTensor(0, 0, 0);

  PlanTensor plus(Vector3 v, double weight) {
    return new PlanTensor(
        xx + weight * v.x() * v.x(), xy + weight * v.x() * v.y(), yy + weight * v.y() * v.y());
  }

  /** Whether the vectors all lie along one line. */
  boolean isFlat() {
    return xx * yy - xy * xy <= 1e-8 * (xx + yy) * (xx + yy);
  }

  /** The vector that this maps onto another, or as near as a flat one can. */
  Vector3 solve(Vector3 v) {
    return isFlat()
        ? new Vector3(xx * v.x() + xy * v.y(), xy * v.x() + yy * v.y(), 0)
            .times(1 / ((xx + yy) * (xx + yy)))
        : new Vector3(yy * v.x() - xy * v.y(), xx * v.y() - xy * v.x(), 0)
            .times(1 / (xx * yy - xy * xy));
  }
}
