package org.honegumi.building.section;

/**
 * A wall's section, in N and mm.
 *
 * @param thickness of the structural concrete; 0, as are the moduli, for a wall that is only a load
 * @param barRatio the vertical bars' share of the area; 0 unless they count in stiffness
 */
public record WallSection(
    double thickness, double weightPerArea, double e, double g, double barRatio) {}
