package org.honegumi.building.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.honegumi.building.geometry.Joint;
import org.honegumi.frame.Vector3;

/** Finds the points in a box without looking at the whole building. */
final class Cells<T> {
  private static final double SIZE = 3000;

  private final Map<GridPoint, List<T>> cells = new HashMap<>();

  void add(Vector3 at, T item) {
    cells.computeIfAbsent(GridPoint.nearest(at, SIZE), _ -> new ArrayList<>()).add(item);
  }

  /** At least every item that comes within the tolerance of the box round the points. */
  List<T> near(List<Vector3> points) {
    GridPoint low = corner(points, Math::min, -Joint.TOLERANCE);
    GridPoint high = corner(points, Math::max, Joint.TOLERANCE);
    List<T> found = new ArrayList<>();
    double count =
        (high.x() + 1.0 - low.x()) * (high.y() + 1.0 - low.y()) * (high.z() + 1.0 - low.z());
    if (count > cells.size()) {
      cells.values().forEach(found::addAll);
      return found;
    }
    for (long x = low.x(); x <= high.x(); x++) {
      for (long y = low.y(); y <= high.y(); y++) {
        for (long z = low.z(); z <= high.z(); z++) {
          found.addAll(cells.getOrDefault(new GridPoint((int) x, (int) y, (int) z), List.of()));
        }
      }
    }
    return found;
  }

  private static GridPoint corner(List<Vector3> points, DoubleBinaryOperator outer, double margin) {
    Vector3 corner = points.getFirst();
    for (Vector3 point : points) {
      corner =
          new Vector3(
              outer.applyAsDouble(corner.x(), point.x()),
              outer.applyAsDouble(corner.y(), point.y()),
              outer.applyAsDouble(corner.z(), point.z()));
    }
    return GridPoint.nearest(corner.plus(new Vector3(margin, margin, margin)), SIZE);
  }
}
