package org.honegumi.building.seismic;

import org.honegumi.frame.Vector3;

/** A weight in N, and its first moment about the origin. */
record Mass(double weight, Vector3 moment) {
  static final Mass NONE = new Mass(0, Vector3.ZERO);

  static Mass at(Vector3 point, double weight) {
    return new Mass(weight, point.times(weight));
  }

  Mass plus(Mass other) {
    return new Mass(weight + other.weight, moment.plus(other.moment));
  }

  Mass times(double factor) {
    return new Mass(weight * factor, moment.times(factor));
  }

  Vector3 centre() {
    return moment.times(1 / weight);
  }
}
