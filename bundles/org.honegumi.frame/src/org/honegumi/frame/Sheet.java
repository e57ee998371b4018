package org.honegumi.frame;

import java.util.Optional;
import org.honegumi.stb.model.PlaneElementKind;
import org.honegumi.stb.model.StbAnaMaterial;
import org.honegumi.stb.model.StbAnaPlaneProperty;

/**
 * The isotropic material of a plane element.
 *
 * @param elasticity from εx, εy and γxy to σx, σy and τxy
 */
record Sheet(double thickness, double[][] elasticity) {
  /** Room for moduli that were rounded, such as 79,000 for steel. */
  private static final double AGREEMENT = 0.01;

  /** Empty if a value is missing or unusable, which is reported. */
  static Optional<Sheet> read(StbAnaPlaneProperty property, ModelIndex index, Findings findings) {
    return index
        .resolve(property, StbAnaMaterial.class, property.getIdMaterial())
        .flatMap(material -> of(property, material, findings));
  }

  private static Optional<Sheet> of(
      StbAnaPlaneProperty property, StbAnaMaterial material, Findings findings) {
    PropertyValues values = new PropertyValues(findings);
    double thickness = values.positive(property, "thickness", true, property.getThickness());
    double young = values.young(material);
    double poisson = values.poisson(material, young);
    double shear = young / (2 * (1 + poisson));
    boolean strain = property.getElementType() == PlaneElementKind.PLANE_STRAIN;
    if (strain && poisson == 0.5) {
      values.fault("frame.incompressible", property, material.getId());
    }
    double cross = 2 * shear * poisson / (strain ? 1 - 2 * poisson : 1 - poisson);
    double direct = cross + 2 * shear;
    Optional<Sheet> sheet =
        values.ifSound(
            new Sheet(
                thickness, new double[][] {{direct, cross, 0}, {cross, direct, 0}, {0, 0, shear}}));
    if (sheet.isPresent()
        && material.isSetG()
        && Math.abs(material.getG() - shear) > AGREEMENT * shear) {
      findings.warning("frame.plane-shear-modulus", property, material.getG(), shear);
    }
    return sheet;
  }
}
