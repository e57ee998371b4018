package org.honegumi.frame;

/** A beam's length from node to node, and the rigid zones at its start and end. */
record Span(double length, double startZone, double endZone) {
  /** The length that deforms. */
  double clear() {
    return length - startZone - endZone;
  }

  double endFace() {
    return length - endZone;
  }
}
