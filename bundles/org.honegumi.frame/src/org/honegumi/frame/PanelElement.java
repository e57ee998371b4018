package org.honegumi.frame;

import java.util.List;
import java.util.Optional;

/**
 * The shear panels of one joint.
 *
 * @param sections B·t in mm² of the X, Y and Z panels; NaN for one that is not there
 */
public record PanelElement(int id, int node, Vector3 sections, Optional<MemberRef> member)
    implements FrameElement {
  public static final String KIND = "StbAnaNodePanel";

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public List<Integer> nodeIds() {
    return List.of(node);
  }
}
