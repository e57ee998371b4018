package org.honegumi.building.stiffness;

import org.honegumi.building.geometry.Element;
import org.honegumi.design.Shape;
import org.honegumi.frame.MemberAxes;
import org.honegumi.frame.Vector3;

/** One of the two planes that an element bends in. */
enum Plane {
  ABOUT_Y,
  ABOUT_Z;

  /** The plane in which an element moves most nearly this way. */
  static Plane nearest(Element element, Vector3 deflection) {
    MemberAxes axes = element.axes();
    return Math.abs(axes.z().dot(deflection)) >= Math.abs(axes.y().dot(deflection))
        ? ABOUT_Y
        : ABOUT_Z;
  }

  Vector3 deflection(Element element) {
    return this == ABOUT_Y ? element.axes().z() : element.axes().y();
  }

  Vector3 axis(Element element) {
    return this == ABOUT_Y ? element.axes().y() : element.axes().z();
  }

  /** The size of an outline in the direction of deflection. */
  double depth(Shape outline) {
    return this == ABOUT_Y ? outline.depth() : outline.width();
  }

  Restraint of(EndJoint joint) {
    return this == ABOUT_Y ? joint.aboutY() : joint.aboutZ();
  }

  String axisName() {
    return this == ABOUT_Y ? "y" : "z";
  }
}
