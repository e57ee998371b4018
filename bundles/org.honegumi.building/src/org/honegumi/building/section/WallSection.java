package org.honegumi.building.section;

/**
 * A wall's section, in N and mm.
 *
 * @param thickness of the structural concrete; 0, as are the moduli, for a wall that is only a load
 */
public record WallSection(double thickness, double weightPerArea, double e, double g) {}
