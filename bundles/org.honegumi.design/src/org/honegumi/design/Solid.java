package org.honegumi.design;

/** A profile without thin walls: concrete, or a steel bar. */
public sealed interface Solid extends Profile permits Rectangle, Circle {
  /** The area over the shear area. */
  double SHAPE_FACTOR = 1.2;
}
