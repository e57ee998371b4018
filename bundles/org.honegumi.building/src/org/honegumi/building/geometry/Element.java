package org.honegumi.building.geometry;

import java.util.List;
import org.honegumi.building.section.CrossSection;
import org.honegumi.building.section.Segment;
import org.honegumi.design.SectionProperties;
import org.honegumi.design.Shape;
import org.honegumi.frame.MemberAxes;
import org.honegumi.frame.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * A straight, prismatic piece of a member between two joints.
 *
 * @param id unique among the elements of every kind
 * @param offset the distance along the member to this piece's start
 */
public record Element(
    int id,
    Member member,
    Joint start,
    Joint end,
    double offset,
    CrossSection section,
    double coordAngle,
    MemberAxes axes,
    MemberKind kind,
    double length) {

  public Line line() {
    return new Line(start.at(), end.at());
  }

  public Joint otherEnd(Joint joint) {
    return start.equals(joint) ? end : start;
  }

  /** The unit vector into this element from one of its ends. */
  public Vector3 directionFrom(Joint joint) {
    return start.equals(joint) ? axes.x() : axes.x().times(-1);
  }

  /** The distance from its axis to its face, in a direction across it. */
  public double halfExtent(Vector3 direction) {
    return halfExtent(section.body(), direction);
  }

  /** The same at one of its ends, where a taper has its true size. */
  public double halfExtentAt(Joint joint, Vector3 direction) {
    return halfExtent(outlineAt(joint), direction);
  }

  /** The distance along its member of one of its ends. */
  public double positionOf(Joint joint) {
    return start.equals(joint) ? offset : offset + length();
  }

  /** Its outline at one of its ends, which is the true one at an end of a tapered member. */
  public Shape outlineAt(Joint joint) {
    List<Segment> segments = member.section().segments();
    if (segments.size() == 1 || !member.endsAt(joint)) {
      return section.body();
    }
    return member.start().equals(joint)
        ? segments.getFirst().bodyAtFrom()
        : segments.getLast().bodyAtTo();
  }

  /** From one of its joints to its reference line there. */
  public Vector3 referenceAt(Joint joint) {
    return member.offsetAlong(positionOf(joint));
  }

  /** From one of its joints to the middle of its section there, as the file draws it. */
  public Vector3 centreAt(Joint joint) {
    return kind().isFloorMember() && !member.isMadeByRule()
        ? referenceAt(joint).minus(axes.z().times(outlineAt(joint).depth() / 2))
        : referenceAt(joint);
  }

  private double halfExtent(Shape outline, Vector3 direction) {
    double y = Math.abs(direction.dot(axes.y()));
    double z = Math.abs(direction.dot(axes.z()));
    // Only in a circle or a pipe is the torsion constant the polar moment.
    SectionProperties own = outline.properties();
    return Math.abs(own.iy() + own.iz() - own.j()) < 1e-9 * own.j()
        ? outline.depth() / 2 / Math.sqrt(y * y + z * z)
        : Math.min(outline.width() / 2 / y, outline.depth() / 2 / z);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Element element && element.id == id;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
