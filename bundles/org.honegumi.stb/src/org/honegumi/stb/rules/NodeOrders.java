package org.honegumi.stb.rules;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.rules.Breach.Kind;
import org.jspecify.annotations.Nullable;

/** The rules on the order of a member's nodes, which take their coordinates to judge. */
final class NodeOrders {
  private static final double SAME_LENGTH = 1;
  private static final Nodes OUTLINE = new Nodes("StbNodeIdOrder", "X", "Y", "Z");
  private static final Nodes CORNERS = new Nodes("id_node*", "x", "y", "z");
  private static final Nodes VIA = new Nodes("Stb*ViaNode/StbNodeIdOrder", "X", "Y", "Z");
  private static final Nodes ENDS = new Nodes("id_node_*", "X", "Y", "Z");

  private record Point(double x, double y, double z) {
    Point minus(Point other) {
      return new Point(x - other.x, y - other.y, z - other.z);
    }

    double dot(Point other) {
      return x * other.x + y * other.y + z * other.z;
    }

    Point cross(Point other) {
      return new Point(
          y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double distanceTo(Point other) {
      return Math.sqrt(minus(other).dot(minus(other)));
    }
  }

  private record Nodes(Path ids, List<Path> axes) {
    Nodes(String ids, String x, String y, String z) {
      this(new Path(ids), List.of(x, y, z).stream().map(it -> new Path(ids + "/" + it)).toList());
    }

    /** None if a node or a coordinate is missing, which other checks report. */
    List<Point> of(EObject member, Model model) {
      int count = ids.given(member, model).size();
      if (count == 0) {
        return List.of();
      }
      List<Object> x = axes.get(0).given(member, model);
      List<Object> y = axes.get(1).given(member, model);
      List<Object> z = axes.get(2).given(member, model);
      List<Point> points = new ArrayList<>();
      if (x.size() == count && y.size() == count && z.size() == count) {
        for (int i = 0; i < count; i++) {
          points.add(new Point((Double) x.get(i), (Double) y.get(i), (Double) z.get(i)));
        }
      }
      return points;
    }
  }

  private NodeOrders() {}

  /** A one-way slab spans its shorter way by default, and a square has none. */
  static @Nullable Breach squareNeedsAngle(EObject slab, Model model) {
    List<Point> corners = OUTLINE.of(slab, model);
    if (corners.size() != 4) {
      return null;
    }
    double side = corners.get(0).distanceTo(corners.get(1));
    for (int i = 0; i < 4; i++) {
      Point corner = corners.get(i);
      double next = corner.distanceTo(corners.get((i + 1) % 4));
      double opposite = corner.distanceTo(corners.get((i + 2) % 4));
      if (Math.abs(next - side) > SAME_LENGTH
          || Math.abs(opposite - side * Math.sqrt(2)) > SAME_LENGTH) {
        return null;
      }
    }
    return Kind.REQUIRED.at(null, "square-needs-angle");
  }

  static @Nullable Breach anticlockwise(EObject slab, Model model) {
    List<Point> corners = OUTLINE.of(slab, model);
    double twiceArea = 0;
    for (int i = 2; i < corners.size(); i++) {
      twiceArea += normal(corners.getFirst(), corners.get(i - 1), corners.get(i)).z();
    }
    return twiceArea < -SAME_LENGTH
        ? Kind.PARTS.at(OUTLINE.ids().featureOf(slab), "anticlockwise")
        : null;
  }

  /** The via nodes never step back along the line between the member's ends. */
  static @Nullable Breach fromStartToEnd(EObject member, Model model) {
    List<Point> via = VIA.of(member, model);
    List<Point> ends = via.size() < 2 ? List.of() : ENDS.of(member, model);
    for (int i = 1; i < via.size() && ends.size() == 2; i++) {
      double advance = via.get(i).minus(via.get(i - 1)).dot(ends.get(1).minus(ends.get(0)));
      if (advance < -SAME_LENGTH * ends.get(0).distanceTo(ends.get(1))) {
        return Kind.PARTS.at(null, "from-start-to-end");
      }
    }
    return null;
  }

  /** The edges cross if neither diagonal parts the corners into two triangles of one sense. */
  static @Nullable Breach quadrilateral(EObject plate, Model model) {
    List<Point> corners = CORNERS.of(plate, model);
    return corners.size() == 4 && isFolded(corners, 0) && isFolded(corners, 1)
        ? Kind.PARTS.at(null, "quadrilateral")
        : null;
  }

  private static boolean isFolded(List<Point> corners, int from) {
    Point start = corners.get(from);
    Point opposite = corners.get(from + 2);
    return normal(start, corners.get(from + 1), opposite)
            .dot(normal(start, opposite, corners.get((from + 3) % 4)))
        < 0;
  }

  private static Point normal(Point first, Point second, Point third) {
    return second.minus(first).cross(third.minus(first));
  }
}
