package org.honegumi.stb.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.honegumi.stb.model.StbNode;

/** Numbers the places where either model has nodes. Nodes within the tolerance share a number. */
final class Places {
  /** In mm. Much wider than the tolerance, so that few points lie near a cell's border. */
  private static final double CELL = 16;

  /** Keeps round coordinates off the borders. Points near one look in the next cell as well. */
  private static final double SHIFT = 0.37;

  private record Cell(long x, long y, long z) {}

  private final Map<Point, Integer> numbers = new HashMap<>();
  private final Map<Cell, List<Point>> cells = new HashMap<>();

  /** A forest: each number leads to a lower one of the same place, or to itself. */
  private final List<Integer> parents = new ArrayList<>();

  Places(List<StbNode> before, List<StbNode> after) {
    Stream.concat(before.stream(), after.stream()).map(Point::of).forEach(this::add);
  }

  /** For the position of a node of either model. */
  int of(Point point) {
    return root(numbers.get(point));
  }

  private void add(Point point) {
    int number = parents.size();
    if (numbers.putIfAbsent(point, number) != null) {
      return;
    }
    parents.add(number);
    double reach = Point.TOLERANCE;
    for (long x = index(point.x() - reach); x <= index(point.x() + reach); x++) {
      for (long y = index(point.y() - reach); y <= index(point.y() + reach); y++) {
        for (long z = index(point.z() - reach); z <= index(point.z() + reach); z++) {
          for (Point other : cells.getOrDefault(new Cell(x, y, z), List.of())) {
            if (other.isNear(point)) {
              join(of(other), of(point));
            }
          }
        }
      }
    }
    Cell cell = new Cell(index(point.x()), index(point.y()), index(point.z()));
    cells.computeIfAbsent(cell, _ -> new ArrayList<>(1)).add(point);
  }

  private void join(int one, int other) {
    parents.set(Math.max(one, other), Math.min(one, other));
  }

  private int root(int number) {
    int at = number;
    while (parents.get(at) != at) {
      parents.set(at, parents.get(parents.get(at)));
      at = parents.get(at);
    }
    return at;
  }

  /** Clamped, so that the loops end for absurd coordinates too. */
  private static long index(double coordinate) {
    return (long) Math.floor(Math.clamp(coordinate / CELL + SHIFT, -1e15, 1e15));
  }
}
