package org.honegumi.design;

/**
 * Concrete of normal weight.
 *
 * @param fc the design strength, N/mm²
 */
public record Concrete(double fc) {
  /** 24 kN/m³ with the reinforcement, in N/mm³. */
  public static final double UNIT_WEIGHT = 24e-6;

  /** The plain concrete's unit weight in the formula for E, kN/m³. */
  public static final double GAMMA = 23;

  public static final double POISSON = 0.2;

  /** Young's modulus by the AIJ standard for reinforced concrete, N/mm². */
  public double e() {
    return 33_500 * (GAMMA / 24) * (GAMMA / 24) * Math.cbrt(fc / 60);
  }

  /** The shear modulus, N/mm². */
  public double g() {
    return e() / (2 * (1 + POISSON));
  }
}
