package org.honegumi.building.section;

/** Where the middle of a beam's top lies, from the reference line. */
record Shift(double left, double up) {
  static final Shift NONE = new Shift(0, 0);

  static Shift between(Shift start, Shift end, double fraction) {
    return new Shift(
        start.left + (end.left - start.left) * fraction, start.up + (end.up - start.up) * fraction);
  }
}
