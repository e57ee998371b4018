package org.honegumi.frame;

import java.util.List;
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
    Optional<MemberRef> member)
    implements FrameElement {
  public static final String BEAM = "StbAnaBeam";
  public static final String TRUSS = "StbAnaTruss";

  @Override
  public List<Integer> nodeIds() {
    return List.of(startNode, endNode);
  }

  /** From node to node. */
  public double length() {
    return end.minus(start).length();
  }

  /** The point at a distance from the start node. */
  public Vector3 pointAt(double position) {
    return start.plus(axes.x().times(position));
  }
}
