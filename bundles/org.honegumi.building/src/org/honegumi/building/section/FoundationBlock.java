package org.honegumi.building.section;

import org.honegumi.frame.Vector3;

/**
 * An upright prism of foundation concrete, in N and mm.
 *
 * @param underside from the node to the middle of its underside
 * @param rotate of its own X about the vertical, in degrees
 */
public record FoundationBlock(
    double weightPerHeight,
    Vector3 underside,
    double rotate,
    double sizeX,
    double sizeY,
    double height) {
  public double weight() {
    return weightPerHeight * height;
  }

  /** Above the node. */
  public double top() {
    return underside.z() + height;
  }
}
