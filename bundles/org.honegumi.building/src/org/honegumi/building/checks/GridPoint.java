package org.honegumi.building.checks;

import org.honegumi.frame.Vector3;
import org.jspecify.annotations.Nullable;

/** A point rounded to a grid, as the key of a map. */
record GridPoint(int x, int y, int z) {
  static GridPoint nearest(Vector3 at, double spacing) {
    return new GridPoint(
        (int) Math.rint(at.x() / spacing),
        (int) Math.rint(at.y() / spacing),
        (int) Math.rint(at.z() / spacing));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GridPoint(int a, int b, int c) && a == x && b == y && c == z;
  }

  /** A record's own hash is linear, so points on a building's grid, and sets of them, collide. */
  @Override
  public int hashCode() {
    return Long.hashCode(mixed(mixed(mixed(x) + y) + z));
  }

  private static long mixed(long value) {
    long product = (value + 1) * 0x9E3779B97F4A7C15L;
    return product ^ product >>> 29;
  }
}
