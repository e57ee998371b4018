package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.honegumi.frame.Vector3;
import org.jspecify.annotations.Nullable;

/** Finds what lies near a place without looking at the whole building. */
final class SpatialGrid<T> {
  private static final double CELL = 3000;

  /** A box over more cells than this is not worth filing, or searching, cell by cell. */
  private static final double MOST_CELLS = 20_000;

  /** A point within the tolerance of a line's extension can be that far off in two ways at once. */
  private static final double MARGIN = 2 * Joint.TOLERANCE;

  private record Cell(int x, int y, int z) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cell cell && cell.x == x && cell.y == y && cell.z == z;
    }

    @Override
    public int hashCode() {
      return (x * 1009 + y) * 1013 + z;
    }
  }

  private record Entry<T>(T item, Box box) {}

  private final Map<Cell, List<Entry<T>>> cells = new HashMap<>();
  private final List<Entry<T>> oversized = new ArrayList<>();

  void add(T item, List<Vector3> points) {
    Entry<T> entry = new Entry<>(item, Box.round(points, 0));
    if (entry.box.isOversized()) {
      oversized.add(entry);
    } else {
      entry.box.forEachCell(cell -> cells.computeIfAbsent(cell, _ -> new ArrayList<>()).add(entry));
    }
  }

  /** The points are those that it was added with. */
  void remove(T item, List<Vector3> points) {
    Box box = Box.round(points, 0);
    if (box.isOversized()) {
      oversized.removeIf(entry -> entry.item.equals(item));
    } else {
      box.forEachCell(cell -> cells.get(cell).removeIf(entry -> entry.item.equals(item)));
    }
  }

  /** Each item whose box comes within twice the tolerance of the box round the points, once. */
  List<T> near(List<Vector3> points) {
    Box box = Box.round(points, MARGIN);
    List<T> found = new ArrayList<>();
    for (Entry<T> entry : oversized) {
      if (entry.box.meets(box)) {
        found.add(entry.item);
      }
    }
    if (box.isOversized()) {
      cells.keySet().forEach(cell -> collect(cell, box, found));
    } else {
      box.forEachCell(cell -> collect(cell, box, found));
    }
    return found;
  }

  /** An item that lies in several cells is taken from the first that it shares with the box. */
  private void collect(Cell cell, Box box, List<T> found) {
    for (Entry<T> entry : cells.getOrDefault(cell, List.of())) {
      Box own = entry.box;
      if (own.meets(box)
          && cell.x == index(Math.max(own.minX, box.minX))
          && cell.y == index(Math.max(own.minY, box.minY))
          && cell.z == index(Math.max(own.minZ, box.minZ))) {
        found.add(entry.item);
      }
    }
  }

  /** Rounding puts round coordinates, as buildings have, in the middle of cells. */
  private static int index(double coordinate) {
    return (int) Math.rint(coordinate / CELL);
  }

  private record Box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    static Box round(List<Vector3> points, double margin) {
      double minX = Double.POSITIVE_INFINITY;
      double minY = minX;
      double minZ = minX;
      double maxX = Double.NEGATIVE_INFINITY;
      double maxY = maxX;
      double maxZ = maxX;
      for (Vector3 point : points) {
        minX = Math.min(minX, point.x());
        minY = Math.min(minY, point.y());
        minZ = Math.min(minZ, point.z());
        maxX = Math.max(maxX, point.x());
        maxY = Math.max(maxY, point.y());
        maxZ = Math.max(maxZ, point.z());
      }
      return new Box(
          minX - margin, minY - margin, minZ - margin, maxX + margin, maxY + margin, maxZ + margin);
    }

    boolean meets(Box other) {
      return minX <= other.maxX
          && other.minX <= maxX
          && minY <= other.maxY
          && other.minY <= maxY
          && minZ <= other.maxZ
          && other.minZ <= maxZ;
    }

    boolean isOversized() {
      return count(minX, maxX) * count(minY, maxY) * count(minZ, maxZ) > MOST_CELLS;
    }

    void forEachCell(Consumer<Cell> action) {
      int firstY = index(minY);
      int firstZ = index(minZ);
      int lastX = index(maxX);
      int lastY = index(maxY);
      int lastZ = index(maxZ);
      for (long x = index(minX); x <= lastX; x++) {
        for (long y = firstY; y <= lastY; y++) {
          for (long z = firstZ; z <= lastZ; z++) {
            action.accept(new Cell((int) x, (int) y, (int) z));
          }
        }
      }
    }

    private static double count(double min, double max) {
      return (double) index(max) - index(min) + 1;
    }
  }
}
