package org.honegumi.building.section;

import java.util.List;
import java.util.Optional;
import org.honegumi.design.Shape;

/**
 * What slabs and joint panels need to know of the inside of a section.
 *
 * @param stem what a slab bends with: the concrete and its bars, or bare steel after its losses.
 *     Empty for a column of CFT, and for a section given by numbers
 * @param stemE the modulus that the stem's properties go with
 * @param taper for a piece of a taper, the real sections whose flexibilities make up its own
 */
public record Makeup(
    Optional<Shape> stem, double stemE, double webAlongY, double webAlongZ, List<Share> taper) {
  /** The shares of a piece add up to 1, and some are negative. */
  public record Share(double weight, CrossSection section) {}

  static Makeup of(Shape stem, double e) {
    return new Makeup(Optional.of(stem), e, 0, 0, List.of());
  }
}
