package org.honegumi.building.stiffness;

/**
 * One end of an element in one plane of bending. Lengths run inward from that end, in mm.
 *
 * @param restraint at the end of the zone
 * @param zone the part of a rigid zone that lies in this element
 * @param wholeZone the zone that begins here, over however many elements
 * @param critical the critical position; 0 for none inside this element
 */
public record BendingEnd(Restraint restraint, double zone, double wholeZone, double critical) {
  private static final BendingEnd FIXED = new BendingEnd(Restraint.FIXED, 0, 0, 0);

  static BendingEnd plain(Restraint restraint) {
    return restraint.isFixed() ? FIXED : new BendingEnd(restraint, 0, 0, 0);
  }

  BendingEnd with(Restraint other, double otherZone) {
    return new BendingEnd(other, otherZone, wholeZone, critical);
  }
}
