package org.honegumi.building.geometry;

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
    return new Bay(
        facingUp,
        facingUp.edges().stream().flatMap(edge -> skeleton.bearingsUnder(edge).stream()).toList());
  }

  /** Whether part of an edge rests on nothing. */
  public boolean hasFreeEdge() {
    double perimeter = outline.edges().stream().mapToDouble(Line::length).sum();
    return perimeter - bearings.stream().mapToDouble(Bearing::length).sum() > Joint.TOLERANCE;
  }
}
