package org.honegumi.stb.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Starts the outline of a slab or a wall at another corner, or runs it the other way. */
final class SurfaceTurn implements Turn {
  /** Measured in plan from the first edge. */
  static final List<String> SLAB_ANGLES =
      List.of("angle_load", "angle_main_bar_direction", "angle_deck");

  private static final Point UP = new Point(0, 0, 1);

  /** An opening's axes: x along the first edge, and y into the outline. */
  private record Plane(Point origin, Point x, Point y) {
    static Plane of(List<Point> corners) {
      Point x = firstEdge(corners).unit();
      return new Plane(corners.getFirst(), x, normal(corners).cross(x).unit());
    }

    Point toSpace(Point inPlane) {
      return origin.plus(x.times(inPlane.x())).plus(y.times(inPlane.y()));
    }

    Point fromSpace(Point point) {
      return new Point(point.minus(origin).dot(x), point.minus(origin).dot(y), 0);
    }
  }

  private final List<Point> from;
  private final List<Point> to;
  private final Map<Point, Point> offsets = new HashMap<>();
  private final boolean changesSides;

  private SurfaceTurn(Facts surface, List<Point> to) {
    from = surface.points(Describer.NODE_ORDER);
    this.to = to;
    changesSides = surface.element().equals("StbWall") && front(from).dot(front(to)) < 0;
    surface
        .all()
        .forEach(
            part -> part.points("id_node").forEach(at -> offsets.put(at, part.vector("offset_"))));
  }

  /** The turn that brings a surface's corners nearest to {@code outline}, which has as many. */
  static Turn between(List<Point> outline, Facts surface) {
    List<Point> corners = surface.points(Describer.NODE_ORDER);
    List<Point> best = corners;
    double least = distance(outline, corners);
    for (List<Point> way : List.of(corners, corners.reversed())) {
      for (int start = 0; start < way.size() && least > 0; start++) {
        List<Point> candidate = new ArrayList<>(way);
        Collections.rotate(candidate, -start);
        if (distance(outline, candidate) < least) {
          least = distance(outline, candidate);
          best = candidate;
        }
      }
    }
    return best == corners ? NONE : new SurfaceTurn(surface, best);
  }

  @Override
  public Facts member(Facts facts) {
    Facts turned = changesSides ? facts.renamed(SectionMirror::sideways) : facts.copy();
    turned.values().put(Describer.NODE_ORDER, new Value.Positions(to));
    double swing = heading(from) - heading(to);
    for (String name : SLAB_ANGLES) {
      boolean counts = !name.equals("angle_load") || turned.word("direction_load").equals("1WAY");
      if (counts && turned.values().containsKey(name)) {
        double angle = turned.number(name) + swing;
        turned.values().put(name, Value.Quantity.angle(angle, 180, Readings.ANGLE_TOLERANCE));
      }
    }
    if (changesSides) {
      turnWall(turned);
    } else if (facts.element().equals("StbFrameDampingDevice")) {
      turned.markReversed();
    }
    return turned;
  }

  private static void turnWall(Facts wall) {
    wall.exchange("type_outside", "TYPE_PLUS", "TYPE_MINUS");
    if (wall.get("id_section") instanceof Value.Link section) {
      wall.values().put("id_section", new Value.Link(section.item(), true));
      boolean isTwoFaced =
          section.item().facts().all().anyMatch(p -> p.element().matches(".*(AndOutside|Taper)"));
      if (isTwoFaced && wall.get("type_outside") == null) {
        wall.markReversed();
      }
    }
  }

  @Override
  public Facts attachment(Facts facts) {
    Facts turned = facts.copy();
    if (facts.element().equals("StbOpenArrangement")) {
      Plane old = Plane.of(withOffsets(from));
      Plane now = Plane.of(withOffsets(to));
      Opening.move(turned, point -> now.fromSpace(old.toSpace(point)));
    } else if (changesSides) {
      turned.exchange("coordinate_load", "TYPE_PLUS", "TYPE_MINUS");
      if (facts.element().equals("StbCalAreaLoad")
          && facts.word("coordinate_load").equals("LOCAL")) {
        turned.negate("P1");
      }
    }
    return turned;
  }

  private List<Point> withOffsets(List<Point> corners) {
    return corners.stream().map(at -> at.plus(offsets.getOrDefault(at, Point.ZERO))).toList();
  }

  /** A wall's Z: X is its first edge and Y is up. If that edge is vertical, the outline decides. */
  private static Point front(List<Point> corners) {
    Point front = firstEdge(corners).cross(UP);
    return front.length() > 2 * Point.TOLERANCE ? front : normal(corners);
  }

  private static double heading(List<Point> corners) {
    return Math.toDegrees(Math.atan2(firstEdge(corners).y(), firstEdge(corners).x()));
  }

  private static Point firstEdge(List<Point> corners) {
    return corners.get(1).minus(corners.getFirst());
  }

  private static Point normal(List<Point> corners) {
    Point origin = corners.getFirst();
    Point sum = Point.ZERO;
    for (int i = 2; i < corners.size(); i++) {
      sum = sum.plus(corners.get(i - 1).minus(origin).cross(corners.get(i).minus(origin)));
    }
    return sum.unit();
  }

  private static double distance(List<Point> one, List<Point> other) {
    return IntStream.range(0, one.size())
        .mapToDouble(i -> one.get(i).distanceTo(other.get(i)))
        .sum();
  }
}
