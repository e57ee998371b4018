package org.honegumi.building.load;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.frame.Vector3;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * What the wind meets in one storey of one tower.
 *
 * @param plan the convex hull of its head's joints and of all that stands in the storey
 * @param top the level of the highest joint that it has or carries
 * @param carried the bodies of the next storey that stand on it
 */
record WindBody(Geometry plan, Edge foot, Edge head, double top, List<WindBody> carried) {
  private static final GeometryFactory PLANS = new GeometryFactory();

  /**
   * What can take the wind at a floor's level.
   *
   * @param passing the columns that run past the floor with no joint on it, as round a mezzanine
   */
  record Edge(List<Joint> joints, List<Element> passing) {}

  /** A part of a body's width, measured across the wind. */
  record Strip(double from, double to) {
    double width() {
      return to - from;
    }

    /** What is left of it on either side of another. */
    List<Strip> outside(Strip other) {
      return Stream.of(
              new Strip(from, Math.min(to, other.from)), new Strip(Math.max(from, other.to), to))
          .filter(rest -> rest.width() > 0)
          .toList();
    }

    static Strip of(Geometry plan, Vector3 across) {
      DoubleSummaryStatistics extent =
          Stream.of(plan.getCoordinates())
              .mapToDouble(corner -> corner.x * across.x() + corner.y * across.y())
              .summaryStatistics();
      return new Strip(extent.getMin(), extent.getMax());
    }
  }

  /** The parts of its width over which no storey stands. */
  List<Strip> roofEdges(Vector3 across) {
    List<Strip> open = List.of(Strip.of(plan, across));
    for (WindBody upper : carried) {
      Strip covered = Strip.of(upper.plan, across);
      open = open.stream().flatMap(strip -> strip.outside(covered).stream()).toList();
    }
    return open;
  }

  static Geometry planOf(List<Joint> joints) {
    return new ConvexHull(joints.stream().map(WindBody::inPlan).toArray(Coordinate[]::new), PLANS)
        .getConvexHull();
  }

  static boolean covers(Geometry plan, Joint joint) {
    return plan.isWithinDistance(PLANS.createPoint(inPlan(joint)), Joint.TOLERANCE);
  }

  private static Coordinate inPlan(Joint joint) {
    return new Coordinate(joint.at().x(), joint.at().y());
  }
}
