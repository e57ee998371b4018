package org.honegumi.frame;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.model.StbAnaMaterial;

/** Reads the values of one property, on past a fault so that all are reported at once. */
final class PropertyValues {
  private final Findings findings;
  private boolean faulty;

  PropertyValues(Findings findings) {
    this.findings = findings;
  }

  /** What was made of the values, unless one of them had a fault. */
  <T> Optional<T> ifSound(T result) {
    return faulty ? Optional.empty() : Optional.of(result);
  }

  double young(StbAnaMaterial material) {
    return positive(material, "E", material.isSetE(), material.getE());
  }

  /** G, or else from Young's modulus and Poisson's ratio. */
  double shearModulus(StbAnaMaterial material, double young) {
    return material.isSetG()
        ? positive(material, "G", true, material.getG())
        : young / (2 * (1 + poisson(material, young)));
  }

  /** Poisson's ratio, or else from Young's modulus and G. */
  double poisson(StbAnaMaterial material, double young) {
    double poisson = material.getPoisson();
    if (!material.isSetPoisson()) {
      if (!material.isSetG()) {
        fault("frame.missing-shear-modulus", material);
        return poisson;
      }
      poisson = young / (2 * positive(material, "G", true, material.getG())) - 1;
      if (!faulty && poisson > 0.5) {
        fault("frame.bad-derived-poisson", material, poisson);
      }
    } else if (!(poisson > -1 && poisson <= 0.5)) {
      fault("frame.bad-poisson", material, poisson);
    }
    return poisson;
  }

  double positive(EObject owner, String attribute, boolean isSet, double value) {
    if (!isSet) {
      fault("frame.missing-value", owner, attribute);
    } else if (!(value > 0)) {
      fault("frame.not-positive", owner, attribute, value);
    }
    return value;
  }

  void fault(String code, EObject owner, Object... details) {
    faulty = true;
    findings.error(code, owner, details);
  }
}
