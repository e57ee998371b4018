package org.honegumi.building.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Polygons;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.geometry.Wall;
import org.honegumi.building.geometry.WallPlane;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.options.Options;
import org.honegumi.stb.options.WallOptions;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Cuts walls into panels, where columns and girders cross them and where walls and slabs meet them.
 */
final class PanelCutter {
  /** An element with an end farther than this from a wall's plane, in mm, is on no edge of it. */
  private static final double NEAR_PLANE = 50;

  private final Skeleton skeleton;
  private final Surroundings surroundings;
  private final Nearby<Wall> walls;
  private final Predicate<Wall> mayBear;
  private final Options options;

  PanelCutter(List<Wall> walls, Skeleton skeleton, Surroundings surroundings, Options options) {
    this.skeleton = skeleton;
    this.surroundings = surroundings;
    this.options = options;
    mayBear = wall -> ShearWallRules.mayBear(wall, surroundings, options);
    this.walls =
        new Nearby<>(walls.stream().filter(mayBear).toList(), wall -> wall.outline().corners());
  }

  List<Panel> cut(Wall wall) {
    WallPlane plane = wall.plane();
    Polygon whole = plane.flat(wall.outline().corners());
    GeometryFactory factory = whole.getFactory();
    List<Element> near = new ArrayList<>(skeleton.elementsNear(wall.outline().corners()));
    near.removeIf(
        it ->
            plane.distanceTo(it.start().at()) > NEAR_PLANE
                || plane.distanceTo(it.end().at()) > NEAR_PLANE);
    LineString[] cuts = cuts(wall, whole, near);
    if (cuts.length == 0) {
      return List.of(panel(wall, whole, near));
    }
    Geometry lines =
        OverlayNG.overlay(
            whole.getBoundary(),
            factory.createMultiLineString(cuts),
            OverlayNG.UNION,
            new SnappingNoder(Joint.TOLERANCE));
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.add(lines);
    List<Panel> panels = new ArrayList<>();
    for (Polygon part : Polygons.enclosedBy(polygonizer)) {
      if (part.getNumInteriorRing() > 0) {
        return List.of(panel(wall, whole, near));
      }
      if (whole.contains(part.getInteriorPoint())) {
        panels.add(panel(wall, part, near));
      }
    }
    return panels;
  }

  private LineString[] cuts(Wall wall, Polygon whole, List<Element> near) {
    WallPlane plane = wall.plane();
    Envelope inside = whole.getEnvelopeInternal().copy();
    inside.expandBy(-Joint.TOLERANCE);
    List<LineString> cuts = new ArrayList<>();
    for (Line line : linesNear(wall, near)) {
      Coordinate[] ends = {plane.flat(line.start()), plane.flat(line.end())};
      if (inside.intersects(ends[0], ends[1])
          && plane.holds(line)
          && wall.outline().edges().stream().noneMatch(edge -> edge.runsAlong(line))) {
        cuts.add(whole.getFactory().createLineString(ends));
      }
    }
    return cuts.toArray(LineString[]::new);
  }

  /** Walls and slabs cut only a wall that may stand without a frame. */
  private List<Line> linesNear(Wall wall, List<Element> near) {
    List<Line> lines = new ArrayList<>();
    for (Element element : near) {
      if (element.kind() == MemberKind.COLUMN || element.kind() == MemberKind.GIRDER) {
        lines.add(element.line());
      }
    }
    if (mayBear.test(wall)) {
      // A wall element cut in two would lose the shear between its halves.
      boolean meshed =
          options.get(WallOptions.WALL_MODEL, wall.source()) == WallOptions.WallModel.MESH;
      for (Wall other : walls.to(wall.outline().corners())) {
        other.outline().edges().stream()
            .filter(edge -> meshed || Math.abs(edge.direction().z()) < 0.5)
            .forEach(lines::add);
      }
      lines.addAll(surroundings.slabEdgesNear(wall.outline()));
    }
    return lines;
  }

  /** A node in the course of a straight edge is no corner. */
  private Panel panel(Wall wall, Polygon shape, List<Element> near) {
    Coordinate[] ring = shape.getExteriorRing().getCoordinates();
    List<Vector3> points = Stream.of(ring).skip(1).map(wall.plane()::at).toList();
    List<Vector3> corners = new ArrayList<>(Orientation.isCCW(ring) ? points : points.reversed());
    for (int i = corners.size() - 1; i >= 0 && corners.size() > 3; i--) {
      int count = corners.size();
      Line chord = new Line(corners.get((i + count - 1) % count), corners.get((i + 1) % count));
      if (chord.passesThrough(corners.get(i))) {
        corners.remove(i);
      }
    }
    return new Panel(wall, corners, near);
  }
}
