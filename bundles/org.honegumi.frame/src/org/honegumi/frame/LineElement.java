package org.honegumi.frame;

import java.util.Optional;

/**
 * A beam or a truss, as results speak of it.
 *
 * @param kind {@link #BEAM} or {@link #TRUSS}
 * @param member from {@code StbAnaRelations}; the first, where a relation lists several
 */
public record LineElement(
    String kind,
    int id,
    int startNode,
    int endNode,
    Vector3 start,
    Vector3 end,
    MemberAxes axes,
    Optional<MemberRef> member) {
  public static final String BEAM = "StbAnaBeam";
  public static final String TRUSS = "StbAnaTruss";

  /** From node to node. */
  public double length() {
    return end.minus(start).length();
  }

  /** The point at a distance from the start node. */
  public Vector3 pointAt(double position) {
    return start.plus(axes.x().times(position));
  }
}
