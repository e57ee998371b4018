package org.honegumi.building.section;

import org.honegumi.design.Circle;
import org.honegumi.design.Profile;
import org.honegumi.design.Shape;

/**
 * Concrete outside the structural section, which has weight and no stiffness.
 *
 * @param width on both sides together
 * @param depth on both sides together
 * @param radius all round a circular column
 */
record AddedThickness(double width, double depth, double radius) {
  static final AddedThickness NONE = new AddedThickness(0, 0, 0);

  /** A circular column takes that of its X start face all round (ST-Bridge 2.1, 5.2.1). */
  static AddedThickness ofColumn(double startX, double endX, double startY, double endY) {
    return new AddedThickness(startY + endY, startX + endX, startX);
  }

  /** The area of a concrete figure with this around it. */
  double areaAround(Profile concrete) {
    if (concrete instanceof Circle(double diameter)) {
      return new Circle(diameter + 2 * radius).shape().area();
    }
    Shape rectangle = concrete.shape();
    return (rectangle.width() + width) * (rectangle.depth() + depth);
  }
}
