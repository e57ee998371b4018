package org.honegumi.building.seismic;

/**
 * How one storey answers the design earthquake, in N, mm and rad. A value that cannot be worked out
 * is NaN.
 *
 * @param caseName KX or KY
 * @param story the name of the floor at its foot
 * @param weight the seismic weight of the floor at its head
 * @param drift the largest drift angle of its columns
 * @param rs the stiffness ratio, 剛性率
 * @param re the eccentricity ratio, 偏心率
 */
public record StoryResult(
    String caseName,
    String story,
    double weight,
    double ai,
    double ci,
    double shear,
    double drift,
    double rs,
    double re,
    double height) {}
