package org.honegumi.building.wall;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.geometry.WallPlane;
import org.honegumi.design.WallShapeFactor;
import org.honegumi.frame.Vector3;

/**
 * A straight edge of a panel, and what the file's members make of it.
 *
 * @param inward the unit vector into the panel
 * @param along the elements along it before shear walls cut any
 * @param bare the stretches that no member runs along
 * @param inset from the edge to the face of the member at its middle, in mm
 * @param column the concrete column at its middle, as a flange of the wall
 */
record Edge(
    Side side,
    Line line,
    Vector3 inward,
    List<Element> along,
    List<Line> bare,
    double inset,
    WallShapeFactor.Flange column) {
  static Edge of(Line line, WallPlane plane, List<Element> near) {
    Vector3 inward = plane.normal().cross(line.direction()).unit();
    List<Element> along = elementsAlong(line, near);
    List<Line> covers = new ArrayList<>();
    double inset = 0;
    WallShapeFactor.Flange column = WallShapeFactor.Flange.NONE;
    for (Element element : along) {
      covers.add(element.line());
      if (element.line().spans(line.middle(), Joint.TOLERANCE)) {
        double half = element.halfExtent(inward);
        Vector3 centre =
            element.centreAt(element.start()).plus(element.centreAt(element.end())).times(0.5);
        inset = Math.max(inset, centre.dot(inward) + half);
        double area = element.section().body().area();
        if (element.kind().isUpright()
            && element.member().isConcrete()
            && area > column.depth() * column.width()) {
          column = new WallShapeFactor.Flange(2 * half, area / (2 * half));
        }
      }
    }
    Side side = Side.facing(inward.dot(plane.along()), inward.dot(plane.up()));
    return new Edge(side, line, inward, along, uncovered(line, covers), inset, column);
  }

  /** The elements, braces apart, that share a stretch with a line. */
  private static List<Element> elementsAlong(Line line, Collection<Element> near) {
    Vector3 direction = line.direction();
    List<Element> along = new ArrayList<>();
    for (Element element : near) {
      if (Math.abs(element.axes().x().dot(direction)) > 0.9
          && element.kind() != MemberKind.BRACE
          && overlap(line, element.line())) {
        along.add(element);
      }
    }
    return along;
  }

  /** The file's elements along it as they are now, when meshes may have cut them. */
  List<Element> elements(Skeleton skeleton) {
    for (Element element : along) {
      if (skeleton.elementsAt(element.start()).stream().noneMatch(it -> it == element)) {
        return elementsAlong(line, skeleton.elementsNear(line.ends())).stream()
            .filter(it -> !it.member().isMadeByRule())
            .toList();
      }
    }
    return along;
  }

  /** The joint at its start, which is made if no member ends there. */
  Joint firstJoint(Skeleton skeleton) {
    for (Element element : along) {
      for (Joint end : List.of(element.start(), element.end())) {
        if (end.at().minus(line.start()).length() <= Joint.TOLERANCE
            && element.member().endsAt(end)) {
          return end;
        }
      }
    }
    return skeleton.jointAt(line.start());
  }

  static boolean overlap(Line line, Line other) {
    double first = line.positionOf(other.start());
    double second = line.positionOf(other.end());
    double from = Math.max(0, Math.min(first, second));
    double to = Math.min(line.length(), Math.max(first, second));
    return to - from > Joint.TOLERANCE
        && other.passesThrough(line.at(from))
        && other.passesThrough(line.at(to));
  }

  /** What is left of a line without the others, which must lie along it. */
  static List<Line> uncovered(Line line, List<Line> covers) {
    ToDoubleFunction<Line> from =
        it -> Math.min(line.positionOf(it.start()), line.positionOf(it.end()));
    List<Line> gaps = new ArrayList<>();
    List<Line> sorted = new ArrayList<>(covers);
    sorted.sort(Comparator.comparingDouble(from));
    double reached = 0;
    for (Line cover : sorted) {
      double start = from.applyAsDouble(cover);
      if (start - reached > Joint.TOLERANCE) {
        gaps.add(new Line(line.at(reached), line.at(start)));
      }
      reached = Math.max(reached, start + cover.length());
    }
    if (line.length() - reached > Joint.TOLERANCE) {
      gaps.add(new Line(line.at(reached), line.end()));
    }
    return gaps;
  }

  boolean isFramed() {
    return bare.isEmpty();
  }

  boolean touchesMember() {
    return bare.stream().mapToDouble(Line::length).sum() < line.length() - Joint.TOLERANCE;
  }

  boolean holds(Vector3 point) {
    return line.passesThrough(point) && line.spans(point, Joint.TOLERANCE);
  }

  /** The joints of the frame on it, in order from its start. */
  List<Joint> joints(Skeleton skeleton) {
    return skeleton.elementsNear(line.ends()).stream()
        .flatMap(element -> Stream.of(element.start(), element.end()))
        .filter(joint -> holds(joint.at()))
        .distinct()
        .sorted(Comparator.comparingDouble(joint -> line.positionOf(joint.at())))
        .toList();
  }
}
