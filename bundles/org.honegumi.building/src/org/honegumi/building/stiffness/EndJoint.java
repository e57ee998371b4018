package org.honegumi.building.stiffness;

/** How an element's end is joined, in bending about each of its own axes. */
public record EndJoint(Restraint aboutY, Restraint aboutZ) {
  public static final EndJoint RIGID = new EndJoint(Restraint.FIXED, Restraint.FIXED);
  static final EndJoint PINNED = new EndJoint(Restraint.FREE, Restraint.FREE);
}
