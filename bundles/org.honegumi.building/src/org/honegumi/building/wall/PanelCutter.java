package org.honegumi.building.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.geometry.Wall;
import org.honegumi.building.geometry.WallPlane;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.options.Options;
import org.honegumi.stb.options.WallOptions;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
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
    LineString[] cuts =
        linesNear(wall)
            .filter(plane::holds)
            .filter(line -> wall.outline().edges().stream().noneMatch(edge -> edge.runsAlong(line)))
            .map(
                line ->
                    factory.createLineString(
                        new Coordinate[] {plane.flat(line.start()), plane.flat(line.end())}))
            .filter(line -> entersBox(line, whole))
            .toArray(LineString[]::new);
    if (cuts.length == 0) {
      return List.of(panel(wall, whole));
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
    for (Object found : polygonizer.getPolygons()) {
      Polygon part = (Polygon) found;
      if (part.getNumInteriorRing() > 0) {
        return List.of(panel(wall, whole));
      }
      if (whole.contains(part.getInteriorPoint())) {
        panels.add(panel(wall, part));
      }
    }
    return panels;
  }

  private static boolean entersBox(LineString line, Polygon wall) {
    var inside = wall.getEnvelopeInternal().copy();
    inside.expandBy(-Joint.TOLERANCE);
    return inside.intersects(line.getEnvelopeInternal());
  }

  /** Walls and slabs cut only a wall that may stand without a frame. */
  private Stream<Line> linesNear(Wall wall) {
    Outline outline = wall.outline();
    Stream<Line> members =
        skeleton.elementsNear(outline.corners()).stream()
            .filter(it -> it.kind() == MemberKind.COLUMN || it.kind() == MemberKind.GIRDER)
            .map(Element::line);
    if (!mayBear.test(wall)) {
      return members;
    }
    // A wall element cut in two would lose the shear between its halves.
    boolean meshed =
        options.get(WallOptions.WALL_MODEL, wall.source()) == WallOptions.WallModel.MESH;
    Stream<Line> ofWalls =
        walls.to(outline.corners()).stream()
            .flatMap(other -> other.outline().edges().stream())
            .filter(edge -> meshed || Math.abs(edge.direction().z()) < 0.5);
    return Stream.concat(
        members, Stream.concat(ofWalls, surroundings.slabEdgesNear(outline).stream()));
  }

  /** A node in the course of a straight edge is no corner. */
  private Panel panel(Wall wall, Polygon shape) {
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
    return new Panel(wall, corners, skeleton);
  }
}
