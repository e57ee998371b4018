package org.honegumi.frame;

import java.util.List;
import java.util.Optional;

/**
 * A wall element: a column from the middle of its bottom edge to the middle of its top edge.
 *
 * @param nodeIds bottom start, bottom end, top end, top start
 * @param axes x from foot to head, y in the wall's plane toward the end nodes
 */
public record WallElement(
    int id,
    List<Integer> nodeIds,
    Vector3 foot,
    Vector3 head,
    MemberAxes axes,
    Optional<MemberRef> member)
    implements FrameElement {
  public static final String KIND = "StbAnaWall";

  @Override
  public String kind() {
    return KIND;
  }

  public double height() {
    return head.minus(foot).length();
  }
}
