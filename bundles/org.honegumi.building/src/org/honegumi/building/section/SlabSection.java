package org.honegumi.building.section;

/**
 * A slab's section, in N and mm.
 *
 * @param thickness of the concrete that stiffens beams; 0 where there is none
 * @param weighedDepth of all its concrete, with added thickness
 * @param onGround the ground carries the slab, not the frame
 */
public record SlabSection(
    double thickness,
    double deckHeight,
    double weighedDepth,
    double weightPerArea,
    double e,
    boolean onGround) {}
