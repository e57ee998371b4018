package org.honegumi.frame;

/** A member's own right-handed axes, as unit vectors in global coordinates. */
public record MemberAxes(Vector3 x, Vector3 y, Vector3 z) {
  /** A member that leans less than this is vertical: rounding must not turn a column's axes. */
  public static final double VERTICAL_TOLERANCE = 1e-6;

  /**
   * x runs from start to end. z points up in the vertical plane through x; in a vertical member y
   * is global Y. The angle then turns y and z about x, right-handed.
   */
  public static MemberAxes of(Vector3 start, Vector3 end, double coordAngleDegrees) {
    Vector3 x = end.minus(start).unit();
    boolean vertical = Math.hypot(x.x(), x.y()) < VERTICAL_TOLERANCE;
    Vector3 y = (vertical ? Vector3.Y.minus(x.times(x.y())) : Vector3.Z.cross(x)).unit();
    Vector3 z = x.cross(y);
    double cos = Math.cos(Math.toRadians(coordAngleDegrees));
    double sin = Math.sin(Math.toRadians(coordAngleDegrees));
    if (coordAngleDegrees % 90 == 0) {
      // Quarter turns are common, and exact zeros keep the two bending planes apart.
      cos = Math.rint(cos);
      sin = Math.rint(sin);
    }
    return new MemberAxes(x, y.times(cos).plus(z.times(sin)), z.times(cos).minus(y.times(sin)));
  }

  public Vector3 toLocal(Vector3 global) {
    return new Vector3(x.dot(global), y.dot(global), z.dot(global));
  }

  public Vector3 toGlobal(Vector3 local) {
    return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
  }
}
