package org.honegumi.building.wall;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.geometry.Wall;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbSlab;
import org.honegumi.stb.model.StbStory;

/** What the rules for walls need to know of the building before walls are part of it. */
final class Surroundings {
  /** A foot this near the lowest floor, in mm, is on the ground. */
  private static final double ON_BASE = 500;

  private final Skeleton skeleton;
  private final Nearby<StbSlab> slabs;
  private final NavigableMap<Double, Double> columnTops = new TreeMap<>();
  private final double baseLevel;

  Surroundings(List<Wall> walls, Skeleton skeleton, StbIndex index) {
    this.skeleton = skeleton;
    slabs = new Nearby<>(index.all(StbSlab.class), this::cornersOf);
    double lowest = Double.POSITIVE_INFINITY;
    for (Member member : skeleton.members()) {
      double start = member.start().at().z();
      double end = member.end().at().z();
      lowest = Math.min(lowest, Math.min(start, end));
      if (member.kind() == MemberKind.COLUMN) {
        columnTops.merge(Math.min(start, end), Math.max(start, end), Math::max);
      }
    }
    // Each foot level gets the highest top of any column that starts there or lower.
    double reached = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, Double> entry : columnTops.entrySet()) {
      reached = Math.max(reached, entry.getValue());
      entry.setValue(reached);
    }
    for (Wall wall : walls) {
      lowest = Math.min(lowest, wall.outline().bottom());
    }
    baseLevel =
        Math.max(
            lowest,
            index.all(StbStory.class).stream()
                .mapToDouble(StbStory::getHeight)
                .min()
                .orElse(lowest));
  }

  boolean hasColumns() {
    return !columnTops.isEmpty();
  }

  boolean hasColumnsAt(double level) {
    Map.Entry<Double, Double> below = columnTops.floorEntry(level);
    return below != null && below.getValue() > level;
  }

  boolean isOnBase(double level) {
    return level <= baseLevel + ON_BASE;
  }

  boolean hasSlabAt(Vector3 point) {
    return slabsNear(List.of(point)).anyMatch(slab -> slab.covers(point));
  }

  List<Line> slabEdgesNear(Outline wall) {
    return slabsNear(wall.corners()).flatMap(slab -> slab.edges().stream()).toList();
  }

  /** The file's own elements that pass through a point or end there. */
  List<Element> elementsThrough(Vector3 point) {
    return skeleton.elementsNear(List.of(point)).stream()
        .filter(element -> !element.member().isMadeByRule())
        .filter(it -> it.line().passesThrough(point) && it.line().spans(point, Joint.TOLERANCE))
        .toList();
  }

  Stream<Vector3> memberEndsNear(Line line) {
    return skeleton.elementsNear(line.ends()).stream()
        .filter(element -> !element.member().isMadeByRule())
        .flatMap(element -> element.line().ends().stream());
  }

  boolean hasFoundationGirderAt(Vector3 point) {
    return elementsThrough(point).stream()
        .anyMatch(it -> it.member().drawn() instanceof StbGirder girder && girder.isIsFoundation());
  }

  /** Whether an edge has no girder because it runs on the ground between two column bases. */
  boolean isGrounded(Edge edge) {
    return edge.side() == Side.BOTTOM
        && !edge.touchesMember()
        && edge.line().ends().stream().allMatch(this::isColumnBase);
  }

  private Stream<Outline> slabsNear(List<Vector3> place) {
    return slabs.to(place).stream()
        .map(slab -> new Outline(cornersOf(slab)))
        .filter(outline -> outline.corners().size() >= 3 && outline.planArea() >= 1);
  }

  private List<Vector3> cornersOf(StbSlab slab) {
    return slab.getStbNodeIdOrder().stream()
        .map(skeleton.joints()::of)
        .distinct()
        .map(Joint::at)
        .toList();
  }

  private boolean isColumnBase(Vector3 point) {
    List<Element> elements = elementsThrough(point);
    List<Element> uprights = elements.stream().filter(it -> it.kind().isUpright()).toList();
    return !uprights.isEmpty()
        && uprights.stream()
            .flatMap(it -> it.line().ends().stream())
            .allMatch(end -> end.z() > point.z() - Joint.TOLERANCE)
        && (isOnBase(point.z()) || elements.stream().noneMatch(it -> it.kind().isFloorMember()));
  }
}
