package org.honegumi.building.seismic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Bay;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Outline;
import org.honegumi.frame.Vector3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/**
 * Cuts a bay into plane elements between the frame's joints round it. Where joints lie on one
 * circle, no diagonal is better than another, so all are laid over each other: the mesh then
 * depends on the shape alone.
 */
final class BayMesh {
  /** In mm, for points on one circle or in one plane. */
  private static final double EXACT = 0.01;

  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /**
   * A triangle or a flat, convex quadrilateral, anticlockwise from above.
   *
   * @param share of the slab's thickness
   */
  record Cell(List<Joint> corners, double share) {}

  private BayMesh() {}

  /** None for a bay whose joints enclose no area, as a cantilever's do not. */
  static List<Cell> of(Bay bay, List<Joint> candidates) {
    List<Joint> ring = ring(bay, candidates);
    if (ring.size() < 3) {
      return List.of();
    }
    Map<Coordinate, Joint> joints = new HashMap<>();
    ring.forEach(joint -> joints.put(inPlan(joint), joint));
    Polygon plan =
        GEOMETRY.createPolygon(
            Stream.concat(ring.stream(), Stream.of(ring.getFirst()))
                .map(BayMesh::inPlan)
                .toArray(Coordinate[]::new));
    if (!plan.isValid() || plan.getArea() < Joint.TOLERANCE * plan.getLength()) {
      return List.of();
    }
    Map<Coordinate, Set<Joint>> byCentre = new LinkedHashMap<>();
    Geometry triangles = ConstrainedDelaunayTriangulator.triangulate(plan);
    for (int i = 0; i < triangles.getNumGeometries(); i++) {
      Coordinate[] at = triangles.getGeometryN(i).getCoordinates();
      Coordinate own = Triangle.circumcentre(at[0], at[1], at[2]);
      Coordinate centre =
          byCentre.keySet().stream().filter(it -> it.distance(own) < EXACT).findAny().orElse(own);
      Stream.of(at)
          .map(joints::get)
          .forEach(byCentre.computeIfAbsent(centre, _ -> new HashSet<>())::add);
    }
    return byCentre.values().stream()
        .flatMap(circle -> cells(ring.stream().filter(circle::contains).toList()))
        .toList();
  }

  private static List<Joint> ring(Bay bay, List<Joint> candidates) {
    Set<Joint> ring = new LinkedHashSet<>();
    for (Line edge : bay.outline().edges()) {
      double reach = edge.length() / 2 + Joint.TOLERANCE;
      candidates.stream()
          .filter(joint -> edge.passesThrough(joint.at()))
          .filter(joint -> joint.at().minus(edge.middle()).length() <= reach)
          .sorted(Comparator.comparingDouble(joint -> edge.positionOf(joint.at())))
          .forEach(ring::add);
    }
    return List.copyOf(ring);
  }

  private static Stream<Cell> cells(List<Joint> corners) {
    int count = corners.size();
    if (count == 3 || count == 4 && isFlat(corners)) {
      return Stream.of(new Cell(corners, 1));
    }
    List<Cell> fans = new ArrayList<>();
    for (int apex = 0; apex < count; apex++) {
      for (int i = apex + 1; i < apex + count - 1; i++) {
        List<Joint> triangle =
            List.of(corners.get(apex), corners.get(i % count), corners.get((i + 1) % count));
        fans.add(new Cell(triangle, 1.0 / count));
      }
    }
    return fans.stream();
  }

  private static boolean isFlat(List<Joint> corners) {
    Outline outline = new Outline(corners.stream().map(Joint::at).toList());
    Vector3 side = corners.get(1).at().minus(corners.get(0).at());
    return Math.abs(side.dot(outline.areaVector().unit())) < EXACT;
  }

  private static Coordinate inPlan(Joint joint) {
    return new Coordinate(joint.at().x(), joint.at().y());
  }
}
