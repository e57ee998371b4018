package org.honegumi.building.wall;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.geometry.WallPlane;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Meshes a panel on a grid whose lines pass through its corners, the joints round it and the edges
 * of its openings. All meshes are planned, then laid, then read, so that neighbours match and none
 * depends on which came first.
 */
final class PanelMesh {
  /** Grid lines are no closer than this, in mm. */
  private static final double CLOSEST = 50;

  private final Panel panel;
  private final Skeleton skeleton;
  private final WallPlane plane;
  private final List<Double> columns;
  private final List<Double> rows;
  private final List<List<Joint>> cells = new ArrayList<>();

  /** Plans the grid, with cells no larger than {@code size}. */
  PanelMesh(Panel panel, double size, Skeleton skeleton) {
    this.panel = panel;
    this.skeleton = skeleton;
    plane = panel.wall().plane();
    List<Coordinate> corners = panel.corners().stream().map(plane::flat).toList();
    List<Coordinate> openings =
        panel.openings().stream()
            .flatMap(
                it ->
                    Stream.of(
                        new Coordinate(it.getMinX(), it.getMinY()),
                        new Coordinate(it.getMaxX(), it.getMaxY())))
            .toList();
    columns = lines(corners, List.of(jointsOnEdges(false), openings), Coordinate::getX, size);
    rows = lines(corners, List.of(jointsOnEdges(true), openings), Coordinate::getY, size);
  }

  /** Makes the joints, which cuts the members round the panel. */
  void lay() {
    boolean fillsBox = panel.box().getArea() - panel.shape().getArea() < 1;
    for (int j = 1; j < rows.size(); j++) {
      for (int i = 1; i < columns.size(); i++) {
        Envelope cell =
            new Envelope(columns.get(i - 1), columns.get(i), rows.get(j - 1), rows.get(j));
        if (panel.openings().stream().noneMatch(opening -> opening.contains(cell.centre()))) {
          Geometry whole = panel.shape().getFactory().toGeometry(cell);
          add(
              fillsBox
                  ? whole
                  : OverlayNGRobust.overlay(whole, panel.shape(), OverlayNG.INTERSECTION));
        }
      }
    }
  }

  /** A cell that a neighbour has put further joints on becomes a fan of triangles. */
  List<List<Joint>> cells() {
    List<Joint> rim =
        panel.edges().stream().flatMap(edge -> edge.joints(skeleton).stream()).distinct().toList();
    Set<Joint> onRim = Set.copyOf(rim);
    List<List<Joint>> matched = new ArrayList<>();
    for (List<Joint> cell : cells) {
      List<Joint> ring = new ArrayList<>();
      for (int i = 0; i < cell.size(); i++) {
        Joint from = cell.get(i);
        Joint to = cell.get((i + 1) % cell.size());
        ring.add(from);
        if (onRim.contains(from) && onRim.contains(to)) {
          ring.addAll(between(from, to, rim));
        }
      }
      matched.addAll(ring.size() <= 4 && !hasStraightCorner(ring) ? List.of(ring) : fan(ring));
    }
    return matched;
  }

  private void add(Geometry parts) {
    for (int i = 0; i < parts.getNumGeometries(); i++) {
      if (parts.getGeometryN(i) instanceof Polygon part
          && part.getArea() > Joint.TOLERANCE * part.getLength() / 2) {
        List<Joint> ring =
            anticlockwise(part).stream().map(plane::at).map(skeleton::jointAt).distinct().toList();
        if (ring.size() >= 3) {
          cells.add(ring);
        }
      }
    }
  }

  /** From the lower left corner, so that a rectangle's stresses are along and up the wall. */
  private static List<Coordinate> anticlockwise(Polygon part) {
    Coordinate[] closed = part.getExteriorRing().getCoordinates();
    List<Coordinate> ring = new ArrayList<>(List.of(closed).subList(1, closed.length));
    if (!Orientation.isCCW(closed)) {
      Collections.reverse(ring);
    }
    Collections.rotate(
        ring,
        -ring.indexOf(Collections.min(ring, Comparator.comparingDouble(it -> it.x + 2 * it.y))));
    return ring;
  }

  private static List<Joint> between(Joint from, Joint to, List<Joint> rim) {
    Line side = new Line(from.at(), to.at());
    return rim.stream()
        .filter(joint -> !joint.equals(from) && !joint.equals(to))
        .filter(joint -> side.passesThrough(joint.at()) && side.spans(joint.at(), 0))
        .sorted(Comparator.comparingDouble(joint -> side.positionOf(joint.at())))
        .toList();
  }

  private static boolean hasStraightCorner(List<Joint> ring) {
    return ring.size() == 4
        && IntStream.range(0, 4)
            .anyMatch(
                i ->
                    new Line(ring.get(i).at(), ring.get((i + 2) % 4).at())
                        .passesThrough(ring.get((i + 1) % 4).at()));
  }

  private List<List<Joint>> fan(List<Joint> ring) {
    Polygon shape = plane.flat(ring.stream().map(Joint::at).toList());
    Joint centre = skeleton.jointAt(plane.at(shape.getCentroid().getCoordinate()));
    return IntStream.range(0, ring.size())
        .mapToObj(i -> List.of(ring.get(i), ring.get((i + 1) % ring.size()), centre))
        .filter(triangle -> new Outline(triangle.stream().map(Joint::at).toList()).area() > 1)
        .toList();
  }

  private List<Coordinate> jointsOnEdges(boolean upright) {
    return panel.edges().stream()
        .filter(edge -> edge.side().isUpright() == upright)
        .flatMap(edge -> edge.joints(skeleton).stream())
        .map(joint -> plane.flat(joint.at()))
        .toList();
  }

  /** Every corner has its line. Of other points that are too close, the earlier group wins. */
  private static List<Double> lines(
      List<Coordinate> corners,
      List<List<Coordinate>> groups,
      ToDoubleFunction<Coordinate> axis,
      double size) {
    TreeSet<Double> fixed = new TreeSet<>();
    keepApart(fixed, corners, axis, Joint.TOLERANCE);
    groups.forEach(group -> keepApart(fixed, group, axis, CLOSEST - 1e-3));
    List<Double> lines = new ArrayList<>(List.of(fixed.first()));
    for (double to : fixed.tailSet(fixed.first(), false)) {
      double from = lines.getLast();
      int count = (int) Math.ceil((to - from) / size - 1e-6);
      for (int i = 1; i <= count; i++) {
        lines.add(from + (to - from) * i / count);
      }
    }
    return lines;
  }

  private static void keepApart(
      TreeSet<Double> lines,
      List<Coordinate> points,
      ToDoubleFunction<Coordinate> axis,
      double gap) {
    for (double at : points.stream().mapToDouble(axis).sorted().toArray()) {
      if (lines.subSet(at - gap, at + gap).isEmpty()) {
        lines.add(at);
      }
    }
  }
}
