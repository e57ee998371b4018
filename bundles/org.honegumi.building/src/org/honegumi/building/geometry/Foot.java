package org.honegumi.building.geometry;

/** What a rule says of a joint's place on the ground, where the file gives it no restraint. */
public enum Foot {
  /** Held as a column's base is: pinned under a foundation girder, and otherwise fixed. */
  BASE,
  /** Held against moving, and free to turn. */
  PINNED,
  /** Held in all six directions. */
  FIXED,
  /** It stands on a device, so it is no base whatever meets there. */
  CARRIED
}
