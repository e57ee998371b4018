package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.honegumi.frame.Vector3;

/** Finds what lies near a place without looking at the whole building. */
final class SpatialGrid<T> {
  private static final double CELL = 3000;

  /** A box over more cells than this is not worth filing, or searching, cell by cell. */
  private static final double MOST_CELLS = 20_000;

  private record Cell(long x, long y, long z) {}

  private final Map<Cell, List<T>> cells = new HashMap<>();
  private final Set<T> everything = new LinkedHashSet<>();
  private final List<T> oversized = new ArrayList<>();

  void add(T item, List<Vector3> points) {
    everything.add(item);
    cellsRound(points, 0)
        .ifPresentOrElse(
            found ->
                found.forEach(
                    cell -> cells.computeIfAbsent(cell, _ -> new ArrayList<>()).add(item)),
            () -> oversized.add(item));
  }

  /** The points are those that it was added with. */
  void remove(T item, List<Vector3> points) {
    everything.remove(item);
    oversized.remove(item);
    cellsRound(points, 0).ifPresent(found -> found.forEach(cell -> cells.get(cell).remove(item)));
  }

  /** At least every item that comes within the tolerance of the box round the points. */
  Collection<T> near(List<Vector3> points) {
    Optional<List<Cell>> searched = cellsRound(points, Joint.TOLERANCE);
    if (searched.isEmpty()) {
      return everything;
    }
    Set<T> found = new LinkedHashSet<>(oversized);
    searched.get().forEach(cell -> found.addAll(cells.getOrDefault(cell, List.of())));
    return found;
  }

  private static Optional<List<Cell>> cellsRound(List<Vector3> points, double margin) {
    Range x = Range.of(points, Vector3::x, margin);
    Range y = Range.of(points, Vector3::y, margin);
    Range z = Range.of(points, Vector3::z, margin);
    if (x.count() * y.count() * z.count() > MOST_CELLS) {
      return Optional.empty();
    }
    List<Cell> found = new ArrayList<>();
    for (long i = x.first; i <= x.last; i++) {
      for (long j = y.first; j <= y.last; j++) {
        for (long k = z.first; k <= z.last; k++) {
          found.add(new Cell(i, j, k));
        }
      }
    }
    return Optional.of(found);
  }

  private record Range(int first, int last) {
    static Range of(List<Vector3> points, ToDoubleFunction<Vector3> coordinate, double margin) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (Vector3 point : points) {
        least = Math.min(least, coordinate.applyAsDouble(point));
        most = Math.max(most, coordinate.applyAsDouble(point));
      }
      // Rounding puts round coordinates, as buildings have, in the middle of cells.
      return new Range(
          (int) Math.rint((least - margin) / CELL), (int) Math.rint((most + margin) / CELL));
    }

    double count() {
      return (double) last - first + 1;
    }
  }
}
