package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * What is left of a polygon as convex parts are taken from it. Only its area is wanted, and JTS's
 * overlay, which keeps the topology too, took an eighth of the time to build a model.
 */
final class FlatArea {
  /** In mm²: smaller pieces are rounding. */
  private static final double NOTHING = 1e-4;

  private List<List<Coordinate>> pieces;

  FlatArea(List<Coordinate> corners) {
    pieces = List.of(corners);
  }

  double area() {
    double sum = 0;
    for (List<Coordinate> piece : pieces) {
      sum += Math.abs(signedArea(piece));
    }
    return sum;
  }

  void remove(List<Coordinate> convex) {
    List<Coordinate> part = signedArea(convex) > 0 ? convex : List.copyOf(convex.reversed());
    List<List<Coordinate>> left = new ArrayList<>(pieces.size() + 1);
    Envelope box = boxRound(part);
    for (List<Coordinate> piece : pieces) {
      if (!overlap(box, boxRound(piece))) {
        left.add(piece);
        continue;
      }
      // Each edge of the part cuts off what lies outside it; what remains is inside the part.
      List<Coordinate> inside = piece;
      for (int i = 0; i < part.size() && !inside.isEmpty(); i++) {
        Coordinate from = part.get(i);
        Coordinate to = part.get((i + 1) % part.size());
        List<Coordinate> outside = leftOf(to, from, inside);
        if (!outside.isEmpty()) {
          left.add(outside);
          inside = leftOf(from, to, inside);
        }
      }
    }
    pieces = left;
  }

  private static Envelope boxRound(List<Coordinate> polygon) {
    Envelope box = new Envelope();
    for (Coordinate corner : polygon) {
      box.expandToInclude(corner);
    }
    return box;
  }

  /** Boxes that only touch do not. */
  private static boolean overlap(Envelope one, Envelope other) {
    return one.getMinX() < other.getMaxX()
        && other.getMinX() < one.getMaxX()
        && one.getMinY() < other.getMaxY()
        && other.getMinY() < one.getMaxY();
  }

  /** Clipping a concave polygon can leave edges along the line, but they have no area. */
  private static List<Coordinate> leftOf(Coordinate from, Coordinate to, List<Coordinate> polygon) {
    if (!reachesLeftOf(from, to, polygon)) {
      return List.of();
    }
    List<Coordinate> kept = new ArrayList<>(polygon.size() + 1);
    Coordinate last = polygon.getLast();
    double lastSide = cross(from, to, last);
    for (Coordinate next : polygon) {
      double side = cross(from, to, next);
      if (side > 0 != lastSide > 0) {
        double part = lastSide / (lastSide - side);
        kept.add(
            new Coordinate(last.x + part * (next.x - last.x), last.y + part * (next.y - last.y)));
      }
      if (side > 0) {
        kept.add(next);
      }
      last = next;
      lastSide = side;
    }
    return Math.abs(signedArea(kept)) > NOTHING ? kept : List.of();
  }

  private static boolean reachesLeftOf(Coordinate from, Coordinate to, List<Coordinate> polygon) {
    for (Coordinate corner : polygon) {
      if (cross(from, to, corner) > 0) {
        return true;
      }
    }
    return false;
  }

  private static double signedArea(List<Coordinate> polygon) {
    double twice = 0;
    for (int i = 2; i < polygon.size(); i++) {
      twice += cross(polygon.getFirst(), polygon.get(i - 1), polygon.get(i));
    }
    return twice / 2;
  }

  static double cross(Coordinate origin, Coordinate first, Coordinate second) {
    return (first.x - origin.x) * (second.y - origin.y)
        - (first.y - origin.y) * (second.x - origin.x);
  }
}
