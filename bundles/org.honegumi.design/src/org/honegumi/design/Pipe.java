package org.honegumi.design;

import static org.honegumi.design.ImpossibleShapeException.require;
import static org.honegumi.design.ImpossibleShapeException.requirePositive;

import org.honegumi.design.ImpossibleShapeException.Fault;

/** A circular tube. Half of its area resists shear. */
public record Pipe(double diameter, double thickness) implements Tube {
  public Pipe {
    requirePositive(diameter, thickness);
    require(2 * thickness < diameter, Fault.THICKNESS);
  }

  @Override
  public Shape shape() {
    double area = envelope().area() - core().area();
    double i = envelope().properties().iy() - core().properties().iy();
    return Shape.symmetric(
        diameter, diameter, new SectionProperties(area, area / 2, area / 2, i, i, 2 * i));
  }

  @Override
  public Shape envelope() {
    return new Circle(diameter).shape();
  }

  @Override
  public Shape core() {
    return new Circle(diameter - 2 * thickness).shape();
  }
}
