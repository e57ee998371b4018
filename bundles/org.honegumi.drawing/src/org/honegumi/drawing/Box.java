package org.honegumi.drawing;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;

/** An upright rectangle, by its lower left and upper right corners. */
public record Box(Point min, Point max) {
  /** The smallest box that holds the points, of which there is at least one. */
  public static Box around(Collection<Point> points) {
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    return new Box(new Point(xs.getMin(), ys.getMin()), new Point(xs.getMax(), ys.getMax()));
  }

  public double width() {
    return max.x() - min.x();
  }

  public double height() {
    return max.y() - min.y();
  }

  public Point centre() {
    return min.towards(max, 0.5);
  }

  public boolean contains(Point point) {
    return min.x() <= point.x()
        && point.x() <= max.x()
        && min.y() <= point.y()
        && point.y() <= max.y();
  }

  /** Boxes that only touch do not overlap. */
  public boolean overlaps(Box other) {
    return min.x() < other.max.x()
        && other.min.x() < max.x()
        && min.y() < other.max.y()
        && other.min.y() < max.y();
  }
}
