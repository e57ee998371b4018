package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.section.Opening;
import org.honegumi.building.section.Sections;
import org.honegumi.building.section.WallSection;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbWall;
import org.honegumi.stb.model.StbWallOffset;
import org.locationtech.jts.geom.Coordinate;

/** Stands the model's walls in the skeleton. */
public final class Walls {
  /**
   * An offset in the wall's plane up to this, in mm, only draws it to the face of a wall or slab.
   */
  private static final double TO_A_FACE = 300;

  /** A wall that stops this near the face of a member, in mm, is cast on it. */
  private static final double TOUCHING = 100;

  private final Skeleton skeleton;
  private final Sections sections;
  private final Findings findings;

  private Walls(Skeleton skeleton, Sections sections, Findings findings) {
    this.skeleton = skeleton;
    this.sections = sections;
    this.findings = findings;
  }

  public static List<Wall> stand(
      StbIndex index, Skeleton skeleton, Sections sections, Findings findings) {
    Walls walls = new Walls(skeleton, sections, findings);
    return index.all(StbWall.class).stream().flatMap(wall -> walls.stand(wall).stream()).toList();
  }

  static boolean isUpright(Line edge) {
    return Math.abs(edge.direction().z()) > 0.9;
  }

  private Optional<Wall> stand(StbWall source) {
    Optional<WallSection> section = sections.wall(source);
    Outline onNodes = Outline.of(source.getStbNodeIdOrder(), skeleton.joints());
    boolean stands = stands(onNodes);
    boolean isOffset = stands && source.getStbWallOffsetList() != null;
    Outline outline = isOffset ? drawn(source, WallPlane.of(onNodes)) : onNodes;
    if (!stands || isOffset && !stands(outline)) {
      findings.error("building.bad-outline", source);
      return Optional.empty();
    }
    // The check of the openings' size is the same for walls and slabs.
    OpenArea.of(source, outline, sections, findings);
    WallPlane plane = WallPlane.of(outline);
    List<Outline> openings = openings(source, outline, plane);
    FlatArea solid = betweenMembers(outline, plane);
    double clearArea = solid.area();
    openings.forEach(opening -> solid.remove(plane.points(opening.corners())));
    double openArea = clearArea - solid.area();
    return section.map(it -> new Wall(source, it, outline, plane, openings, clearArea, openArea));
  }

  private static boolean stands(Outline outline) {
    return outline.corners().size() >= 3
        && outline.area() >= 1
        && !outline.isLevel()
        && !outline.edges().stream().allMatch(Walls::isUpright)
        && isSimple(outline, WallPlane.of(outline));
  }

  /** Four corners that all turn one way cannot cross, which spares most walls the full check. */
  private static boolean isSimple(Outline outline, WallPlane plane) {
    List<Coordinate> points = plane.points(outline.corners());
    int turns = 0;
    for (int i = 0; i < 4 && points.size() == 4; i++) {
      turns +=
          (int)
              Math.signum(
                  FlatArea.cross(points.get(i), points.get((i + 1) % 4), points.get((i + 2) % 4)));
    }
    return Math.abs(turns) == 4 || plane.flat(outline.corners()).isValid();
  }

  /** A corner stays on its node unless an offset takes it clear of the frame, as on a low wall. */
  private Outline drawn(StbWall source, WallPlane plane) {
    Map<Joint, Vector3> corners = new LinkedHashMap<>();
    for (int nodeId : source.getStbNodeIdOrder()) {
      Joint joint = skeleton.joints().of(nodeId);
      Vector3 offset = offsetOf(source, nodeId);
      Vector3 moved =
          beyondFrame(joint, offset, plane.along()).plus(beyondFrame(joint, offset, plane.up()));
      if (Math.abs(offset.dot(plane.normal())) > Joint.TOLERANCE) {
        findings.warnOfMany("building.wall-offset", source);
      }
      corners.putIfAbsent(joint, joint.at().plus(moved));
    }
    return new Outline(List.copyOf(corners.values()));
  }

  private Vector3 beyondFrame(Joint joint, Vector3 offset, Vector3 axis) {
    double distance = Math.abs(offset.dot(axis));
    if (distance <= TO_A_FACE) {
      return Vector3.ZERO;
    }
    Vector3 way = axis.times(Math.signum(offset.dot(axis)));
    for (Element element : skeleton.elementsNear(List.of(joint.at()))) {
      if (element.kind() != MemberKind.BRACE
          && Math.abs(element.axes().x().dot(way)) < 0.7
          && element.line().passesThrough(joint.at())
          && element.line().spans(joint.at(), Joint.TOLERANCE)
          && distance
              <= Math.abs(element.centreAt(element.start()).dot(way))
                  + element.halfExtent(way)
                  + TOUCHING) {
        return Vector3.ZERO;
      }
    }
    return way.times(distance);
  }

  private static Vector3 offsetOf(StbWall source, int nodeId) {
    if (source.getStbWallOffsetList() != null) {
      for (StbWallOffset offset : source.getStbWallOffsetList().getStbWallOffset()) {
        if (offset.getIdNode() == nodeId) {
          return new Vector3(offset.getOffsetX(), offset.getOffsetY(), offset.getOffsetZ());
        }
      }
    }
    return Vector3.ZERO;
  }

  /** Openings are placed from the first reference point, along the first edge and inwards. */
  private List<Outline> openings(StbWall source, Outline outline, WallPlane plane) {
    int first = source.getStbNodeIdOrder().getFirst();
    Vector3 origin =
        plane.at(plane.flat(skeleton.joints().of(first).at().plus(offsetOf(source, first))));
    Vector3 x = outline.edges().getFirst().direction();
    Vector3 y = outline.areaVector().cross(x).unit();
    List<Outline> openings = new ArrayList<>();
    for (Opening given : sections.openings(source)) {
      double area = new FlatArea(plane.points(outline.corners())).area();
      double angle = Math.toRadians(given.rotation());
      Vector3 corner = origin.plus(x.times(given.x())).plus(y.times(given.y()));
      Vector3 width = x.times(Math.cos(angle)).plus(y.times(Math.sin(angle))).times(given.width());
      Vector3 height =
          y.times(Math.cos(angle)).minus(x.times(Math.sin(angle))).times(given.height());
      List<Vector3> corners =
          List.of(corner, corner.plus(width), corner.plus(width).plus(height), corner.plus(height));
      FlatArea covered = new FlatArea(plane.points(outline.corners()));
      covered.remove(plane.points(corners));
      double outside = given.width() * given.height() - (area - covered.area());
      if (outside > 2 * Joint.TOLERANCE * (given.width() + given.height())) {
        findings.warnOfMany("building.opening-off-wall", source);
      }
      openings.add(new Outline(corners));
    }
    return openings;
  }

  /** The outline less the concrete members that lie in its plane, as the file draws them. */
  private FlatArea betweenMembers(Outline outline, WallPlane plane) {
    FlatArea clear = new FlatArea(plane.points(outline.corners()));
    for (Element element : skeleton.elementsNear(outline.corners())) {
      if (element.kind() != MemberKind.BRACE
          && element.member().isConcrete()
          && plane.holds(element.line())) {
        clear.remove(plane.points(side(element, plane)));
      }
    }
    return clear;
  }

  /** The corners of an element as seen square on to the wall, from node to node. */
  private static List<Vector3> side(Element element, WallPlane plane) {
    Vector3 across = plane.normal().cross(element.axes().x()).unit();
    Vector3 half = across.times(element.halfExtent(across));
    Vector3 start =
        element.start().at().plus(across.times(element.centreAt(element.start()).dot(across)));
    Vector3 end =
        element.end().at().plus(across.times(element.centreAt(element.end()).dot(across)));
    return List.of(start.minus(half), end.minus(half), end.plus(half), start.plus(half));
  }
}
