package org.honegumi.building.device;

import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.working.Unit;

/**
 * A force that rises steeply and then gently: Q = min(K1·δ, Qd + K2·δ).
 *
 * @param first K1 in N/mm, infinite for a bearing that is rigid until it slides
 * @param intercept Qd in N
 */
record Bilinear(double first, double second, double intercept) {
  /** From the force at the knee, and the second slope as a part of the first. */
  static Bilinear yielding(double stiffness, double yield, double gradient) {
    return new Bilinear(stiffness, gradient * stiffness, (1 - gradient) * yield);
  }

  double secant(double displacement) {
    return Math.min(first, second + intercept / displacement);
  }

  /** The secant stiffness at the design displacement, with its working. */
  double secant(Site site, EObject device, String key) {
    double displacement = site.designDisplacement();
    double secant = secant(displacement);
    site.findings.explain(
        device,
        key,
        step ->
            step.by("k = min(K1, K2 + Qd/δ)")
                .with("K1", first, Unit.KN_PER_MM)
                .with("K2", second, Unit.KN_PER_MM)
                .with("Qd", intercept, Unit.KN)
                .with("δ", displacement, Unit.MM)
                .gives("k", secant, Unit.KN_PER_MM));
    return secant;
  }
}
