package org.honegumi.building.geometry;

import org.honegumi.building.section.CrossSection;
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
    MemberAxes axes) {

  public Line line() {
    return new Line(start.at(), end.at());
  }

  public double length() {
    return line().length();
  }

  public MemberKind kind() {
    return member.kind();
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
    return Math.min(
        section.width() / 2 / Math.abs(direction.dot(axes.y())),
        section.depth() / 2 / Math.abs(direction.dot(axes.z())));
  }

  /** From one of its joints to the middle of its section there, as the file draws it. */
  public Vector3 centreAt(Joint joint) {
    Vector3 reference = member.offsetAlong(start.equals(joint) ? offset : offset + length());
    return kind().isFloorMember() && !member.isMadeByRule()
        ? reference.minus(axes.z().times(section.depth() / 2))
        : reference;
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
