package org.honegumi.building.section;

/**
 * A rectangular hole in a wall or a slab, in mm.
 *
 * @param x of its first corner, from the host's first reference point towards the second
 * @param y at right angles to that, towards the inside of the host
 * @param rotation about that corner, in degrees from x towards y
 */
public record Opening(double width, double height, double x, double y, double rotation) {}
