package org.honegumi.building.stiffness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.section.Segment;

/**
 * A haunch that is at least one and a half times as deep as its member. Lengths run from the node.
 *
 * @param depth of the member beyond it
 * @param deepUntil where it has thinned to one and a half times that
 * @param toe where it ends
 */
record Haunch(double depth, double deepUntil, double toe) {
  private static final double DEEP = 1.5;
  private static final double GENTLE = Math.toRadians(25);
  private static final double STEEP = Math.toRadians(60);
  private static final double ROUNDING = 1e-6;

  private record Point(double position, double depth) {}

  /** The haunch at one end of a member. */
  static Optional<Haunch> at(Member member, Joint end, Plane plane) {
    if (member.section().segments().size() < 2) {
      return Optional.empty();
    }
    List<Point> outline = outline(member, end, plane);
    double depth = outline.stream().mapToDouble(Point::depth).min().orElseThrow();
    double deep = DEEP * depth;
    if (outline.getFirst().depth < deep - ROUNDING) {
      return Optional.empty();
    }
    int i = 1;
    while (outline.get(i).depth >= deep - ROUNDING) {
      i++;
    }
    Point before = outline.get(i - 1);
    Point after = outline.get(i);
    double part = Math.max(0, before.depth - deep) / (before.depth - after.depth);
    double toe =
        outline.stream()
            .filter(it -> it.depth <= depth + ROUNDING)
            .findFirst()
            .orElseThrow()
            .position;
    return Optional.of(
        new Haunch(depth, before.position + part * (after.position - before.position), toe));
  }

  /** Against the member's axis, in radians. */
  double slope() {
    return Math.atan2((DEEP - 1) * depth, toe - deepUntil);
  }

  boolean isSteep() {
    return slope() >= STEEP - ROUNDING;
  }

  /** 0 for a gentle haunch, which is only a deeper section. */
  double zone(double inset) {
    if (isSteep()) {
      return toe - inset * depth;
    }
    return slope() >= GENTLE - ROUNDING ? deepUntil : 0;
  }

  private static List<Point> outline(Member member, Joint end, Plane plane) {
    List<Point> points = new ArrayList<>();
    for (Segment segment : member.section().segments()) {
      points.add(new Point(segment.from(), plane.depth(segment.bodyAtFrom())));
      points.add(new Point(segment.to(), plane.depth(segment.bodyAtTo())));
    }
    return member.start().equals(end)
        ? points
        : points.reversed().stream()
            .map(it -> new Point(member.length() - it.position, it.depth))
            .toList();
  }
}
