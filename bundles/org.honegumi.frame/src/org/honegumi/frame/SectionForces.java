package org.honegumi.frame;

/**
 * The forces in a cross-section, in N and N·mm. They are what the part toward the start exerts on
 * the part toward the end, in the element's axes and right-handed, like the {@code start_} values
 * of a CMQ load; only {@code n} is turned round, so that tension is positive. A positive {@code my}
 * stretches the −z face (a girder sags), and a positive {@code mz} the +y face. A component that is
 * not known is NaN.
 *
 * @param position mm from the start node
 */
public record SectionForces(
    double position, double n, double qy, double qz, double t, double my, double mz) {

  /** A global vector toward the stretched face, as long as the moment; NaN if either is unknown. */
  public Vector3 tensionSide(MemberAxes axes) {
    return tensionSideOfMy(axes).plus(tensionSideOfMz(axes));
  }

  /** The part of {@link #tensionSide} that comes from {@code my}. */
  public Vector3 tensionSideOfMy(MemberAxes axes) {
    return axes.z().times(-my);
  }

  /** The part of {@link #tensionSide} that comes from {@code mz}. */
  public Vector3 tensionSideOfMz(MemberAxes axes) {
    return axes.y().times(mz);
  }

  /** From the action on the part toward the end; adding zero keeps "-0" out of the tables. */
  static SectionForces of(double position, Vector3 force, Vector3 moment) {
    return new SectionForces(
        position,
        0 - force.x(),
        force.y() + 0,
        force.z() + 0,
        moment.x() + 0,
        moment.y() + 0,
        moment.z() + 0);
  }
}
