package org.honegumi.building.stiffness;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.JointFaces;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.stb.options.JointOptions;
import org.honegumi.stb.options.JointOptions.NodeLevel;
import org.honegumi.stb.options.Options;

/**
 * The faces at the start of a span, measured from the structural line. For a column that line runs
 * through the middle of the girders, although the file hangs them from their nodes.
 */
final class StructuralFaces {
  /** A girder stiffens a column's bending in a plane that it is within 60° of. */
  private static final double IN_PLANE = Math.cos(Math.toRadians(60.5));

  private final JointFaces drawn;
  private final Eccentricities eccentricities;
  private final Options options;

  StructuralFaces(Skeleton skeleton, Eccentricities eccentricities, Options options) {
    drawn = skeleton.faces();
    this.eccentricities = eccentricities;
    this.options = options;
  }

  /** The columns at a girder's end, or the girders at a column's. */
  List<Element> crossing(Element element, Joint end) {
    List<Element> crossing = drawn.crossing(element, end);
    crossing.removeIf(
        other ->
            element.kind() == MemberKind.GIRDER
                ? other.kind() != MemberKind.COLUMN
                : other.kind() != MemberKind.GIRDER || eccentricities.isOffLevel(other.member()));
    return crossing;
  }

  /** Those of them that stiffen its bending in one plane. */
  List<Element> crossing(Element element, Joint end, Plane plane) {
    List<Element> crossing = crossing(element, end);
    if (element.kind() == MemberKind.COLUMN) {
      crossing.removeIf(it -> Math.abs(it.axes().x().dot(plane.deflection(element))) < IN_PLANE);
    }
    return crossing;
  }

  /**
   * The farthest face of some of the crossing members; 0 for none.
   *
   * @param beyond how far a wall carries each one's face
   */
  double of(Span span, Plane plane, List<Element> counted, ToDoubleFunction<Element> beyond) {
    if (counted.isEmpty()) {
      return 0;
    }
    double face = Double.NEGATIVE_INFINITY;
    for (Element other : counted) {
      face =
          Math.max(
              face, drawn.face(span.first(), span.start(), other) + beyond.applyAsDouble(other));
    }
    return span.first().kind() == MemberKind.COLUMN ? face + shift(span, plane) : face;
  }

  private double shift(Span span, Plane plane) {
    Element column = span.first();
    double lift = lift(span, plane);
    if (column.directionFrom(span.start()).z() < 0) {
      return -lift;
    }
    if (options.get(JointOptions.NODE_LEVEL, column.member().source()) == NodeLevel.GIRDER_CENTRE) {
      return lift;
    }
    // Lifting deep girders below more than those above would shorten the column's clear height.
    Span down = span.reversed();
    return Math.min(lift, lift(down, Plane.nearest(down.first(), plane.deflection(column))));
  }

  /**
   * From the middle of the girder whose top is nearest the node, up to where it would be unmoved.
   */
  private double lift(Span span, Plane plane) {
    List<Element> girders = crossing(span.first(), span.start(), plane);
    double nearest = Double.POSITIVE_INFINITY;
    for (Element girder : girders) {
      nearest = Math.min(nearest, Math.abs(girder.referenceAt(span.start()).z()));
    }
    double lift = 0;
    for (Element girder : girders) {
      double top = girder.referenceAt(span.start()).z();
      if (Math.abs(top) <= nearest + Joint.TOLERANCE) {
        double half = girder.outlineAt(span.start()).depth() / 2;
        lift = Math.max(lift, half - Math.clamp(top, 0, half));
      }
    }
    return lift;
  }
}
