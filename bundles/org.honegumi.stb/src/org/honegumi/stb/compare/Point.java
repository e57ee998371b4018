package org.honegumi.stb.compare;

import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.model.StbNode;

/** A position or a direction, in mm. */
record Point(double x, double y, double z) {
  /** In mm, on each coordinate. It covers one program's rounding to whole millimetres. */
  static final double TOLERANCE = 0.5;

  static final Point ZERO = new Point(0, 0, 0);
  static final Comparator<Point> ORDER =
      Comparator.comparingDouble(Point::z)
          .thenComparingDouble(Point::y)
          .thenComparingDouble(Point::x);

  /** Adding zero turns -0 into 0, so that equal points have equal hashes. */
  static Point of(StbNode node) {
    return new Point(node.getX() + 0.0, node.getY() + 0.0, node.getZ() + 0.0);
  }

  boolean isNear(Point other) {
    return Math.abs(x - other.x) <= TOLERANCE
        && Math.abs(y - other.y) <= TOLERANCE
        && Math.abs(z - other.z) <= TOLERANCE;
  }

  Point plus(Point other) {
    return new Point(x + other.x, y + other.y, z + other.z);
  }

  Point minus(Point other) {
    return plus(other.times(-1));
  }

  Point times(double factor) {
    return new Point(x * factor, y * factor, z * factor);
  }

  double dot(Point other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Point cross(Point other) {
    return new Point(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  double distanceTo(Point other) {
    return minus(other).length();
  }

  /** Zero stays zero. */
  Point unit() {
    return length() == 0 ? this : times(1 / length());
  }

  String shown() {
    return Stream.of(x, y, z)
        .map(coordinate -> Numbers.format(Math.rint(coordinate * 10) / 10 + 0.0))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
