package org.honegumi.building.wall;

import java.util.ArrayList;
import java.util.List;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.geometry.Wall;
import org.honegumi.building.geometry.WallPlane;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.StbWall;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** One bay of a wall in one storey. Most walls are one panel. */
final class Panel {
  /** A wall element's head or foot may slope by this much. */
  private static final double STEEPEST = 0.1;

  private final Wall wall;
  private final Polygon shape;
  private final List<Vector3> corners;
  private final List<Edge> edges;
  private final double height;
  private final List<Envelope> openings = new ArrayList<>();

  /** The corners run anticlockwise in the wall's plane. */
  Panel(Wall wall, List<Vector3> corners, List<Element> near) {
    this.wall = wall;
    this.corners = List.copyOf(corners);
    WallPlane plane = wall.plane();
    shape = plane.flat(corners);
    edges = new Outline(corners).edges().stream().map(it -> Edge.of(it, plane, near)).toList();
    height = shape.getArea() / length();
    for (Outline opening : wall.openings()) {
      Envelope inside = plane.flat(opening.corners()).getEnvelopeInternal().intersection(box());
      if (Math.min(inside.getWidth(), inside.getHeight()) > Joint.TOLERANCE) {
        openings.add(inside);
      }
    }
  }

  Wall wall() {
    return wall;
  }

  StbWall source() {
    return wall.source();
  }

  double thickness() {
    return wall.section().thickness();
  }

  /** In the wall's plane, as are the box and the openings. */
  Polygon shape() {
    return shape;
  }

  Envelope box() {
    return shape.getEnvelopeInternal();
  }

  List<Envelope> openings() {
    return openings;
  }

  List<Edge> edges() {
    return edges;
  }

  List<Edge> edges(Side side) {
    List<Edge> found = new ArrayList<>(1);
    for (Edge edge : edges) {
      if (edge.side() == side) {
        found.add(edge);
      }
    }
    return found;
  }

  List<Vector3> corners() {
    return corners;
  }

  Outline outline() {
    return new Outline(corners());
  }

  /** Between the nodes. */
  double length() {
    return box().getWidth();
  }

  /** Between the nodes, and the mean where it varies. */
  double height() {
    return height;
  }

  double clearLength() {
    return length() - inset(Side.LEFT) - inset(Side.RIGHT);
  }

  double clearHeight() {
    return height() - inset(Side.BOTTOM) - inset(Side.TOP);
  }

  boolean hasOnEdge(Vector3 point) {
    return edges.stream().anyMatch(edge -> edge.holds(point));
  }

  /** Whether it is plumb, with two plumb sides between a foot and a head that are about level. */
  boolean suitsWallElement() {
    return edges.size() == 4
        && edges(Side.LEFT).size() == 1
        && edges(Side.RIGHT).size() == 1
        && edges.stream()
            .allMatch(
                edge ->
                    edge.side().isUpright()
                        ? Math.abs(edge.line().direction().z()) > 0.9999
                        : Math.abs(edge.line().direction().z()) <= STEEPEST);
  }

  private double inset(Side side) {
    double inset = 0;
    for (Edge edge : edges) {
      inset = edge.side() == side ? Math.max(inset, edge.inset()) : inset;
    }
    return inset;
  }
}
