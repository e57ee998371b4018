package org.honegumi.building.section;

import org.honegumi.design.Shape;

/**
 * A prismatic stretch of a member, in mm from its start or bottom node.
 *
 * @param bodyAtFrom the real outer shape there, which differs from the section's in a taper
 */
public record Segment(
    double from, double to, CrossSection section, Shape bodyAtFrom, Shape bodyAtTo) {
  public Segment(double from, double to, CrossSection section) {
    this(from, to, section, section.body(), section.body());
  }

  double length() {
    return to - from;
  }

  Segment between(double newFrom, double newTo) {
    return new Segment(newFrom, newTo, section, bodyAtFrom, bodyAtTo);
  }

  Segment inTermsOf(double e, double g) {
    return new Segment(from, to, section.inTermsOf(e, g), bodyAtFrom, bodyAtTo);
  }
}
