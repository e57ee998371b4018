package org.honegumi.frame;

/**
 * The forces in a wall's central column: N, Qy and Mz with the signs of {@link SectionForces}. A
 * wall pushed at its head toward its end nodes has a negative shear and a negative moment at the
 * foot.
 */
public record WallForces(double n, double q, double footMoment, double headMoment) {}
