package org.honegumi.frame;

import java.util.List;
import java.util.Optional;

/**
 * A triangle or a quadrilateral in plane stress or plane strain.
 *
 * @param kind {@link #TRIANGLE} or {@link #QUADRILATERAL}
 * @param centre the mean of its nodes
 * @param axes x from node 1 toward node 2, y in the plane toward node 3
 */
public record PlaneElement(
    String kind,
    int id,
    List<Integer> nodeIds,
    Vector3 centre,
    MemberAxes axes,
    double thickness,
    Optional<MemberRef> member)
    implements FrameElement {
  public static final String TRIANGLE = "StbAnaPlaneTriangle";
  public static final String QUADRILATERAL = "StbAnaPlaneRectangle";
}
