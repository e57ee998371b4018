package org.honegumi.design;

/** A solid circle. */
public record Circle(double diameter) implements Solid {
  public Circle {
    ImpossibleShapeException.requirePositive(diameter);
  }

  @Override
  public Shape shape() {
    double area = Math.PI * diameter * diameter / 4;
    double i = area * diameter * diameter / 16;
    double shearArea = area / SHAPE_FACTOR;
    return Shape.symmetric(
        diameter, diameter, new SectionProperties(area, shearArea, shearArea, i, i, 2 * i));
  }
}
