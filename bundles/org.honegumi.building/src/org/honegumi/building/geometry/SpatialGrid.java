package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.Arrays;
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

  /** The items over one cell. Their boxes lie side by side, since a search rejects most of them. */
  private static final class Bucket<T> {
    private static final int BOUNDS = 6;

    private final List<T> items = new ArrayList<>(2);
    private double[] boxes = new double[2 * BOUNDS];

    void add(T item, Box box) {
      int at = BOUNDS * items.size();
      if (at == boxes.length) {
        boxes = Arrays.copyOf(boxes, 2 * at);
      }
      boxes[at] = box.minX;
      boxes[at + 1] = box.minY;
      boxes[at + 2] = box.minZ;
      boxes[at + 3] = box.maxX;
      boxes[at + 4] = box.maxY;
      boxes[at + 5] = box.maxZ;
      items.add(item);
    }

    void remove(T item) {
      int i = items.indexOf(item);
      items.remove(i);
      System.arraycopy(boxes, BOUNDS * (i + 1), boxes, BOUNDS * i, BOUNDS * (items.size() - i));
    }

    boolean meets(int i, Box box) {
      int at = BOUNDS * i;
      return boxes[at] <= box.maxX
          && boxes[at + 1] <= box.maxY
          && boxes[at + 2] <= box.maxZ
          && box.minX <= boxes[at + 3]
          && box.minY <= boxes[at + 4]
          && box.minZ <= boxes[at + 5];
    }

    /** Whether the cell is the first that an item shares with a box. */
    boolean firstMeetsIn(int i, Box box, Cell cell) {
      int at = BOUNDS * i;
      return meets(i, box)
          && cell.x == index(Math.max(boxes[at], box.minX))
          && cell.y == index(Math.max(boxes[at + 1], box.minY))
          && cell.z == index(Math.max(boxes[at + 2], box.minZ));
    }
  }

  private final Map<Cell, Bucket<T>> cells = new HashMap<>();
  private final Bucket<T> oversized = new Bucket<>();

  void add(T item, List<Vector3> points) {
    Box box = Box.round(points, 0);
    if (box.isOversized()) {
      oversized.add(item, box);
    } else {
      box.forEachCell(cell -> cells.computeIfAbsent(cell, _ -> new Bucket<>()).add(item, box));
    }
  }

  /** The points are those that it was added with. */
  void remove(T item, List<Vector3> points) {
    Box box = Box.round(points, 0);
    if (box.isOversized()) {
      oversized.remove(item);
    } else {
      box.forEachCell(cell -> cells.get(cell).remove(item));
    }
  }

  /** Each item whose box comes within twice the tolerance of the box round the points, once. */
  List<T> near(List<Vector3> points) {
    Box box = Box.round(points, MARGIN);
    List<T> found = new ArrayList<>();
    for (int i = 0; i < oversized.items.size(); i++) {
      if (oversized.meets(i, box)) {
        found.add(oversized.items.get(i));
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
    Bucket<T> bucket = cells.get(cell);
    for (int i = 0; bucket != null && i < bucket.items.size(); i++) {
      if (bucket.firstMeetsIn(i, box, cell)) {
        found.add(bucket.items.get(i));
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
