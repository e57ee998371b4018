package org.honegumi.building.stiffness;

import java.util.ArrayList;
import java.util.List;
import org.honegumi.building.geometry.Element;
import org.honegumi.design.SectionProperties;
import org.honegumi.frame.Vector3;

/** The ends of a span's elements in one plane, as zones and critical positions are laid on it. */
final class SpanPlane {
  /** An element inside a zone keeps this much to bend, in mm: the format has no rigid element. */
  private static final double SLIVER = 1;

  /** Without shear deformation a sliver would be too stiff to solve with. */
  private static final double SLIVER_WITHOUT_SHEAR = 20;

  private final Span span;

  /** Of leg i, the near end is at 2i and the far end at 2i + 1. */
  private final List<BendingEnd> ends;

  private SpanPlane(Span span, List<BendingEnd> ends) {
    this.span = span;
    this.ends = ends;
  }

  static SpanPlane of(Span span, Vector3 deflection, EndConditions conditions) {
    List<BendingEnd> ends = new ArrayList<>(2 * span.legs().size());
    for (Span.Leg leg : span.legs()) {
      Plane plane = Plane.nearest(leg.element(), deflection);
      ends.add(BendingEnd.plain(plane.of(conditions.at(leg.element(), leg.from()))));
      ends.add(BendingEnd.plain(plane.of(conditions.at(leg.element(), leg.to()))));
    }
    return new SpanPlane(span, ends);
  }

  /** The same ends, seen from the other side. */
  SpanPlane reversed() {
    return new SpanPlane(span.reversed(), ends.reversed());
  }

  Span span() {
    return span;
  }

  BendingEnd near(int leg) {
    return ends.get(2 * leg);
  }

  BendingEnd far(int leg) {
    return ends.get(2 * leg + 1);
  }

  /** Lays a zone from the start. Pins and springs inside it move to its end. */
  void layZone(double length) {
    ends.set(0, new BendingEnd(near(0).restraint(), 0, length, near(0).critical()));
    Restraint carried = Restraint.FIXED;
    double left = length;
    for (int i = 0; i < span.legs().size(); i++) {
      Element element = span.legs().get(i).element();
      double room = element.length() - sliver(element);
      carried = carried.inSeries(near(i).restraint());
      if (left < room || i == span.legs().size() - 1 || far(i).zone() > 0) {
        ends.set(2 * i, near(i).with(carried, Math.max(0, Math.min(left, room - far(i).zone()))));
        return;
      }
      carried = carried.inSeries(far(i).restraint());
      ends.set(2 * i, near(i).with(Restraint.FIXED, room));
      ends.set(2 * i + 1, far(i).with(Restraint.FIXED, 0));
      left -= element.length();
    }
  }

  /** Marks a position from the start on the element that holds it. */
  void markCritical(double position) {
    double left = position;
    for (int i = 0; i < span.legs().size() && left > 0; i++) {
      double length = span.legs().get(i).element().length();
      if (left < length) {
        BendingEnd end = near(i);
        ends.set(2 * i, new BendingEnd(end.restraint(), end.zone(), end.wholeZone(), left));
      }
      left -= length;
    }
  }

  private static double sliver(Element element) {
    SectionProperties own = element.section().properties();
    boolean shears = own.shearAreaY() > 0 && own.shearAreaZ() > 0;
    return Math.min(element.length() / 2, shears ? SLIVER : SLIVER_WITHOUT_SHEAR);
  }
}
