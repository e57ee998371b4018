package org.honegumi.building.section;

/** A rectangular hole in a wall or a slab, in mm. */
public record Opening(double width, double height) {}
