package org.honegumi.design;

/** A solid rectangle. */
public record Rectangle(double width, double depth) implements Solid {
  public Rectangle {
    ImpossibleShapeException.requirePositive(width, depth);
  }

  @Override
  public Shape shape() {
    return rounded(0);
  }

  /** With rounded corners, which are left out of J. */
  Shape rounded(double radius) {
    AreaMoments moments = Outline.rectangle(width, depth, radius);
    double shearArea = moments.area() / SHAPE_FACTOR;
    return Shape.symmetric(width, depth, moments.properties(shearArea, shearArea, j()));
  }

  /** Roark's formula, which holds only with b the shorter side. */
  private double j() {
    double b = Math.min(width, depth);
    double d = Math.max(width, depth);
    return b * b * b * d / 16 * (16.0 / 3 - 3.36 * b / d * (1 - Math.pow(b / d, 4) / 12));
  }
}
