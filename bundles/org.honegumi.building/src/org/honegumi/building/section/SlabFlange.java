package org.honegumi.building.section;

/**
 * The slab that bends with a beam.
 *
 * @param width the whole effective width, the beam's own included
 * @param deckHeight between the top of a steel beam and the concrete
 * @param e the slab's Young's modulus
 */
public record SlabFlange(double width, double thickness, double deckHeight, double e) {
  SlabFlange widened(double extra) {
    return new SlabFlange(width + extra, thickness, deckHeight, e);
  }
}
