package org.honegumi.building.geometry;

import org.honegumi.frame.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * A point of the frame: the {@code StbNode}s that stand there, or a change of section.
 *
 * @param id the lowest id of those nodes, which the analysis node keeps
 */
public record Joint(int id, Vector3 at) {
  /** Points closer than this, in mm, are one point. Programs round coordinates to about 1 mm. */
  public static final double TOLERANCE = 5;

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Joint joint && joint.id == id;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
