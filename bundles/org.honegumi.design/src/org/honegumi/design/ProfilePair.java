package org.honegumi.design;

import java.util.List;
import org.honegumi.design.ImpossibleShapeException.Fault;
import org.honegumi.design.Shape.Placed;

/**
 * Two channels or angles side by side, tied so that they bend as one.
 *
 * @param gap the clear distance between them
 */
public record ProfilePair(Profile each, Facing facing, double gap) implements Profile {
  /** Which sides of the two meet. */
  public enum Facing {
    BACK_TO_BACK,
    FACE_TO_FACE
  }

  public ProfilePair {
    ImpossibleShapeException.require(gap >= 0 && Double.isFinite(gap), Fault.SIZE);
  }

  @Override
  public Shape shape() {
    Shape right = facing == Facing.BACK_TO_BACK ? each.shape() : each.shape().mirrored();
    double y = gap / 2 + right.centroidY();
    return Shape.joined(List.of(new Placed(right, y, 0), new Placed(right.mirrored(), -y, 0)));
  }
}
