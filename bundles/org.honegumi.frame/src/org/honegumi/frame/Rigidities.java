package org.honegumi.frame;

import java.util.Optional;
import org.honegumi.stb.model.AnaSectionProperty;
import org.honegumi.stb.model.StbAnaMaterial;
import org.honegumi.stb.model.StbAnaSection;
import org.honegumi.stb.model.StbAnaTrussProperty;
import org.honegumi.stb.model.StbAnaWallProperty;

/** The products of a material and a section. A shear rigidity is infinite without a shear area. */
record Rigidities(
    double axial, double torsional, double aboutY, double aboutZ, double shearY, double shearZ) {
  private static final double NO_SHEAR = Double.POSITIVE_INFINITY;

  /** Empty if a value is missing or unusable, which is reported. */
  static Optional<Rigidities> read(
      AnaSectionProperty property, ModelIndex index, Findings findings) {
    Optional<StbAnaMaterial> material =
        index.resolve(property, StbAnaMaterial.class, property.getIdMaterial());
    Optional<StbAnaSection> section =
        index.resolve(property, StbAnaSection.class, property.getIdSection());
    if (material.isEmpty() || section.isEmpty()) {
      return Optional.empty();
    }
    PropertyValues values = new PropertyValues(findings);
    return values.ifSound(of(property, material.get(), section.get(), values));
  }

  /** Only what the kind of element uses is read, and so checked. */
  private static Rigidities of(
      AnaSectionProperty property,
      StbAnaMaterial material,
      StbAnaSection section,
      PropertyValues values) {
    double young = values.young(material);
    double axial = young * values.positive(section, "Ax", section.isSetAx(), section.getAx());
    if (property instanceof StbAnaTrussProperty) {
      return new Rigidities(axial, 0, 0, 0, 0, 0);
    }
    boolean wall = property instanceof StbAnaWallProperty;
    double shear = wall && !section.isSetAy() ? NO_SHEAR : values.shearModulus(material, young);
    double aboutZ = young * values.positive(section, "Iz", section.isSetIz(), section.getIz());
    double shearY =
        section.isSetAy()
            ? shear * values.positive(section, "Ay", true, section.getAy())
            : NO_SHEAR;
    if (wall) {
      return new Rigidities(axial, 0, 0, aboutZ, shearY, 0);
    }
    return new Rigidities(
        axial,
        shear * values.positive(section, "Ix", section.isSetIx(), section.getIx()),
        young * values.positive(section, "Iy", section.isSetIy(), section.getIy()),
        aboutZ,
        shearY,
        section.isSetAz()
            ? shear * values.positive(section, "Az", true, section.getAz())
            : NO_SHEAR);
  }
}
