package org.honegumi.frame;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.model.AnaSectionProperty;
import org.honegumi.stb.model.StbAnaMaterial;
import org.honegumi.stb.model.StbAnaSection;
import org.honegumi.stb.model.StbAnaTrussProperty;

/** The products of a material and a section. A shear rigidity is infinite without a shear area. */
record Rigidities(
    double axial, double torsional, double aboutY, double aboutZ, double shearY, double shearZ) {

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
    Values values = new Values(findings);
    Rigidities rigidities =
        property instanceof StbAnaTrussProperty
            ? values.ofTruss(material.get(), section.get())
            : values.ofBeam(material.get(), section.get());
    return values.faulty ? Optional.empty() : Optional.of(rigidities);
  }

  /** Reads on past a fault, so that all are reported at once. */
  private static final class Values {
    private final Findings findings;
    private boolean faulty;

    Values(Findings findings) {
      this.findings = findings;
    }

    Rigidities ofTruss(StbAnaMaterial material, StbAnaSection section) {
      double young = positive(material, "E", material.isSetE(), material.getE());
      double area = positive(section, "Ax", section.isSetAx(), section.getAx());
      return new Rigidities(young * area, 0, 0, 0, 0, 0);
    }

    Rigidities ofBeam(StbAnaMaterial material, StbAnaSection section) {
      double young = positive(material, "E", material.isSetE(), material.getE());
      double shear = shearModulus(material, young);
      double none = Double.POSITIVE_INFINITY;
      return new Rigidities(
          young * positive(section, "Ax", section.isSetAx(), section.getAx()),
          shear * positive(section, "Ix", section.isSetIx(), section.getIx()),
          young * positive(section, "Iy", section.isSetIy(), section.getIy()),
          young * positive(section, "Iz", section.isSetIz(), section.getIz()),
          section.isSetAy() ? shear * positive(section, "Ay", true, section.getAy()) : none,
          section.isSetAz() ? shear * positive(section, "Az", true, section.getAz()) : none);
    }

    private double shearModulus(StbAnaMaterial material, double young) {
      if (material.isSetG()) {
        return positive(material, "G", true, material.getG());
      }
      double poisson = material.getPoisson();
      if (!material.isSetPoisson()) {
        fault("frame.missing-shear-modulus", material);
      } else if (!(poisson > -1 && poisson <= 0.5)) {
        fault("frame.bad-poisson", material, poisson);
      }
      return young / (2 * (1 + poisson));
    }

    private double positive(EObject owner, String attribute, boolean isSet, double value) {
      if (!isSet) {
        fault("frame.missing-value", owner, attribute);
      } else if (!(value > 0)) {
        fault("frame.not-positive", owner, attribute, value);
      }
      return value;
    }

    private void fault(String code, EObject owner, Object... details) {
      faulty = true;
      findings.error(code, owner, details);
    }
  }
}
