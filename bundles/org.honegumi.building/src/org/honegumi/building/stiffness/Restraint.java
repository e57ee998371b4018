package org.honegumi.building.stiffness;

import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;

/**
 * How stiffly one freedom is held, in N/mm or N·mm/rad.
 *
 * @param stiffness 0 for a pin or a free direction, infinite for a fixed one
 */
public record Restraint(double stiffness) {
  public static final Restraint FREE = new Restraint(0);
  public static final Restraint FIXED = new Restraint(Double.POSITIVE_INFINITY);

  public boolean isFixed() {
    return Double.isInfinite(stiffness);
  }

  public boolean isFree() {
    return stiffness == 0;
  }

  Restraint inSeries(Restraint other) {
    if (isFixed() || other.isFixed()) {
      return isFixed() ? other : this;
    }
    return new Restraint(1 / (1 / stiffness + 1 / other.stiffness));
  }

  /** A spring of a condition. One without a positive constant is an error. */
  static Restraint spring(double stiffness, EObject condition, Findings findings) {
    if (stiffness <= 0) {
      findings.error("building.spring-without-constant", condition);
    }
    return new Restraint(stiffness);
  }
}
