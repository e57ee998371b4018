package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * A part of a slab that no beam crosses.
 *
 * @param outline runs anticlockwise as seen from above
 * @param bearings where its edges rest on girders and beams, in order round it
 */
public record Bay(Outline outline, List<Bearing> bearings) {
  static Bay of(Outline outline, Skeleton skeleton) {
    Outline facingUp = outline.facingUp();
    List<Bearing> bearings = new ArrayList<>();
    for (Line edge : facingUp.edges()) {
      bearings.addAll(skeleton.bearingsUnder(edge));
    }
    return new Bay(facingUp, List.copyOf(bearings));
  }

  /** Whether part of an edge rests on nothing. */
  public boolean hasFreeEdge() {
    double free = 0;
    for (Line edge : outline.edges()) {
      free += edge.length();
    }
    for (Bearing bearing : bearings) {
      free -= bearing.length();
    }
    return free > Joint.TOLERANCE;
  }
}
