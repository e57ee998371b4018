package org.honegumi.building.stiffness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.honegumi.building.geometry.ByElement;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.JointFaces;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.frame.Vector3;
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

  private final ByElement<List<Element>> crossingStart = new ByElement<>();
  private final ByElement<List<Element>> crossingEnd = new ByElement<>();
  private final JointFaces drawn;
  private final Eccentricities eccentricities;
  private final Options options;
  private boolean shortensAColumn;

  StructuralFaces(Skeleton skeleton, Eccentricities eccentricities, Options options) {
    drawn = skeleton.faces();
    this.eccentricities = eccentricities;
    this.options = options;
  }

  /** Whether any face so far has left a column less than its clear height as drawn. */
  boolean shortensAColumn() {
    return shortensAColumn;
  }

  /** The columns at a girder's end, or the girders at a column's. */
  List<Element> crossing(Element element, Joint end) {
    ByElement<List<Element>> known = element.start().equals(end) ? crossingStart : crossingEnd;
    List<Element> crossing = known.get(element);
    if (crossing == null) {
      crossing =
          List.copyOf(
              element.kind() == MemberKind.GIRDER
                  ? drawn.crossing(element, end, it -> it.kind() == MemberKind.COLUMN)
                  : drawn.crossing(element, end, this::isGirderInJoint));
      known.put(element, crossing);
    }
    return crossing;
  }

  /** Those of them that stiffen its bending in one plane. */
  List<Element> crossing(Element element, Joint end, Plane plane) {
    List<Element> all = crossing(element, end);
    if (element.kind() == MemberKind.GIRDER) {
      return all;
    }
    Vector3 deflection = plane.deflection(element);
    List<Element> inPlane = new ArrayList<>(2);
    for (Element girder : all) {
      if (Math.abs(girder.axes().x().dot(deflection)) >= IN_PLANE) {
        inPlane.add(girder);
      }
    }
    return inPlane;
  }

  private boolean isGirderInJoint(Element element) {
    return element.kind() == MemberKind.GIRDER && !eccentricities.isOffLevel(element.member());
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
    double lift = lift(column, span.start(), plane);
    if (column.directionFrom(span.start()).z() < 0) {
      return -lift;
    }
    // Lifting deep girders below more than those above shortens the column's clear height.
    Span.Leg top = span.legs().getLast();
    Plane same = Plane.nearest(top.element(), plane.deflection(column));
    double above = lift(top.element(), top.to(), same);
    if (lift <= above) {
      return lift;
    }
    if (options.get(JointOptions.NODE_LEVEL, column.member().source()) == NodeLevel.GIRDER_TOP) {
      return above;
    }
    shortensAColumn = true;
    return lift;
  }

  /**
   * From the middle of the girder whose top is nearest the node, up to where it would be unmoved.
   */
  private double lift(Element column, Joint end, Plane plane) {
    List<Element> girders = crossing(column, end, plane);
    double nearest = Double.POSITIVE_INFINITY;
    for (Element girder : girders) {
      nearest = Math.min(nearest, Math.abs(girder.referenceAt(end).z()));
    }
    double lift = 0;
    for (Element girder : girders) {
      double top = girder.referenceAt(end).z();
      if (Math.abs(top) <= nearest + Joint.TOLERANCE) {
        double half = girder.outlineAt(end).depth() / 2;
        lift = Math.max(lift, half - Math.clamp(top, 0, half));
      }
    }
    return lift;
  }
}
