package org.honegumi.building.weight;

import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.frame.Vector3;

/** A narrow strip of slab from a point, in a level direction. All is measured in plan. */
record Strip(Vector3 from, Vector3 direction) {
  /** How far ahead it crosses a line between its ends; infinite if it does not. */
  double lengthTo(Line line) {
    double length = lengthToExtended(line);
    return length > Joint.TOLERANCE && Math.abs(fractionOf(line) - 0.5) <= 0.5 + 1e-9
        ? length
        : Double.POSITIVE_INFINITY;
  }

  /** How far ahead it crosses the line of an element. */
  double lengthTo(Element element) {
    return lengthToExtended(element.line());
  }

  /** Where along an element it crosses. */
  double positionOn(Element element) {
    return Math.clamp(fractionOf(element.line()), 0, 1) * element.length();
  }

  private double lengthToExtended(Line line) {
    Vector3 along = line.end().minus(line.start());
    return line.start().minus(from).cross(along).z() / direction.cross(along).z();
  }

  private double fractionOf(Line line) {
    Vector3 along = line.end().minus(line.start());
    return line.start().minus(from).cross(direction).z() / direction.cross(along).z();
  }
}
