package org.honegumi.drawing;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;

/** Finds the element that a user points at. */
public final class Picking {
  /** In points. */
  private static final double REACH = 5;

  private Picking() {}

  /** Members come first, then labels, areas, and last the grid that runs behind them all. */
  public static Optional<EObject> elementAt(Sheet sheet, Point onSheet) {
    return nearestLine(sheet, onSheet, style -> style != Style.GRID)
        .or(() -> label(sheet, onSheet))
        .or(() -> area(sheet, onSheet))
        .or(() -> nearestLine(sheet, onSheet, style -> style == Style.GRID));
  }

  private static Optional<EObject> nearestLine(Sheet sheet, Point point, Predicate<Style> wanted) {
    EObject nearest = null;
    double least = REACH;
    for (Shape shape : sheet.drawing().shapes()) {
      if (shape instanceof Shape.Polyline line
          && line.element() != null
          && wanted.test(line.style())) {
        double distance =
            Distance.pointToSegmentString(
                coordinate(point), coordinates(line.spots().stream(), sheet));
        if (distance <= least) {
          least = distance;
          nearest = line.element();
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  private static Optional<EObject> label(Sheet sheet, Point point) {
    return sheet.labels().stream()
        .filter(placed -> placed.box().contains(point))
        .findFirst()
        .map(placed -> placed.label().element());
  }

  private static Optional<EObject> area(Sheet sheet, Point point) {
    for (Shape shape : sheet.drawing().shapes().reversed()) {
      if (shape instanceof Shape.Area area && area.element() != null) {
        Stream<Spot> ring =
            Stream.concat(area.spots().stream(), Stream.of(area.spots().getFirst()));
        if (PointLocation.isInRing(coordinate(point), coordinates(ring, sheet))) {
          return Optional.ofNullable(area.element());
        }
      }
    }
    return Optional.empty();
  }

  private static Coordinate[] coordinates(Stream<Spot> spots, Sheet sheet) {
    return spots.map(spot -> coordinate(spot.onSheet(sheet.scale()))).toArray(Coordinate[]::new);
  }

  private static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }
}
