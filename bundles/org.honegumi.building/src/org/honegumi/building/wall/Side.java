package org.honegumi.building.wall;

import java.util.OptionalDouble;
import org.honegumi.stb.model.StbWall;

/** The sides of a wall, seen with its first node on the left. */
enum Side {
  BOTTOM,
  RIGHT,
  TOP,
  LEFT;

  /** An edge within 25° of upright is at a side. The normal points into the wall. */
  static Side facing(double normalX, double normalY) {
    if (Math.abs(normalX) > 0.9) {
      return normalX > 0 ? LEFT : RIGHT;
    }
    return normalY > 0 ? BOTTOM : TOP;
  }

  boolean isUpright() {
    return this == LEFT || this == RIGHT;
  }

  /** Anticlockwise. */
  Side next() {
    return values()[(ordinal() + 1) % 4];
  }

  Side opposite() {
    return next().next();
  }

  /** From the face of the member on this side to the slit, if there is one. */
  OptionalDouble slitOf(StbWall wall) {
    return switch (this) {
      case BOTTOM -> given(wall.isSetSlitBottom(), wall.getSlitBottom());
      case RIGHT -> given(wall.isSetSlitRight(), wall.getSlitRight());
      case TOP -> given(wall.isSetSlitUpper(), wall.getSlitUpper());
      case LEFT -> given(wall.isSetSlitLeft(), wall.getSlitLeft());
    };
  }

  private static OptionalDouble given(boolean isSet, double distance) {
    return isSet ? OptionalDouble.of(distance) : OptionalDouble.empty();
  }
}
