package org.honegumi.building.geometry;

/**
 * The stretch of an edge that lies on one element.
 *
 * @param from where the stretch begins, along the edge; {@code to} is greater
 */
public record Bearing(Line edge, double from, double to, Element element) {
  public double length() {
    return to - from;
  }

  /** The position along the element of a position along the edge. */
  public double onElement(double edgePosition) {
    return Math.clamp(element.line().positionOf(edge.at(edgePosition)), 0, element.length());
  }
}
