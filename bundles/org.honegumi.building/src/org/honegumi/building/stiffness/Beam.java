package org.honegumi.building.stiffness;

import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Line;
import org.honegumi.design.SectionProperties;

/** An element that bends, with the properties that it is solved with. */
public record Beam(
    Element element, SectionProperties properties, ElementEnd start, ElementEnd end) {
  /** Of the element between the nodes that it is solved with. */
  public double coordAngle() {
    return start.node().equals(element.start()) && end.node().equals(element.end())
        ? element.coordAngle()
        : element.member().coordAngle(new Line(start.node().at(), end.node().at()));
  }

  boolean hasZone() {
    return start.aboutY().zone() + start.aboutZ().zone() + end.aboutY().zone() + end.aboutZ().zone()
        > 0;
  }
}
