package org.honegumi.building.weight;

import org.honegumi.building.geometry.Element;
import org.honegumi.design.Shape;
import org.honegumi.frame.MemberAxes;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.ColumnMember;

/**
 * The outside of an element's concrete, with its added thickness, in mm.
 *
 * @param width along the element's y
 * @param depth along its z
 * @param top of a girder or beam, above its nodes
 */
record Body(double width, double depth, double top, boolean round) {
  static Body of(Element element) {
    Shape shape = element.section().body();
    // Of the figures of concrete, only a circle does not fill its box.
    boolean round = shape.area() < 0.8 * shape.width() * shape.depth();
    return switch (element.member().drawn()) {
      case ColumnMember it when round -> {
        double diameter = shape.width() + 2 * it.getThicknessAddStartX();
        yield new Body(diameter, diameter, 0, true);
      }
      case ColumnMember it ->
          new Body(
              shape.width() + it.getThicknessAddStartY() + it.getThicknessAddEndY(),
              shape.depth() + it.getThicknessAddStartX() + it.getThicknessAddEndX(),
              0,
              false);
      case BeamMember it ->
          new Body(
              shape.width() + it.getThicknessAddLeft() + it.getThicknessAddRight(),
              shape.depth() + it.getThicknessAddTop() + it.getThicknessAddBottom(),
              element.member().levelOffset() + it.getThicknessAddTop(),
              false);
      default -> new Body(shape.width(), shape.depth(), 0, round);
    };
  }

  double perimeter() {
    return round ? Math.PI * width : 2 * (width + depth);
  }

  /** How much of a beam's depth lies between two levels, which are measured from its nodes. */
  double depthBetween(double lower, double upper) {
    return Math.max(0, Math.min(top, upper) - Math.max(top - depth, lower));
  }

  /** From its middle to its face, in a direction. */
  double halfExtent(MemberAxes axes, Vector3 direction) {
    return round
        ? width / 2
        : Math.min(
            width / 2 / Math.abs(direction.dot(axes.y())),
            depth / 2 / Math.abs(direction.dot(axes.z())));
  }
}
