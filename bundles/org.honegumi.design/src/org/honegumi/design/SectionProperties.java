package org.honegumi.design;

/**
 * What a beam element needs of a cross-section, in mm. Its y runs across the width, and z along the
 * depth.
 *
 * @param shearAreaY resists shear along y, shape factor included
 * @param iy the second moment about y, which is a girder's strong axis
 * @param j St Venant's torsion constant
 */
public record SectionProperties(
    double area, double shearAreaY, double shearAreaZ, double iy, double iz, double j) {
  /** With one factor on A and I, one on the shear areas, and one on J. */
  public SectionProperties times(double normal, double shear, double torsion) {
    return new SectionProperties(
        area * normal,
        shearAreaY * shear,
        shearAreaZ * shear,
        iy * normal,
        iz * normal,
        j * torsion);
  }
}
