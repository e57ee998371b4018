package org.honegumi.frame;

import java.util.List;
import java.util.Optional;

/**
 * A spring between two nodes, or from one node to the ground.
 *
 * @param kind {@link #SPRING} or {@link #SUPPORT}
 * @param nodeIds start and end; a support has only the end
 * @param direction as in the file, such as {@code UX} or {@code AXIAL}
 * @param stiffness N/mm or N·mm/rad
 * @param couple the moment that a unit force leaves over, where the nodes are offset across it
 */
public record SpringElement(
    String kind,
    int id,
    List<Integer> nodeIds,
    String direction,
    double stiffness,
    Vector3 couple,
    Optional<MemberRef> member)
    implements FrameElement {
  public static final String SPRING = "StbAnaSpring";
  public static final String SUPPORT = "StbAnaSupport";

  public boolean isSupport() {
    return kind.equals(SUPPORT);
  }

  /** Whether the ground takes a force or a moment from it. */
  boolean reachesGround() {
    return isSupport() || couple.length() > 0;
  }
}
