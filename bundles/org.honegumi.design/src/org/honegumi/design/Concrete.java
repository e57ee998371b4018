package org.honegumi.design;

/**
 * Concrete of one strength and density.
 *
 * @param fc the design strength, N/mm²
 * @param gamma the plain concrete's unit weight, kN/m³
 */
public record Concrete(double fc, double gamma) {
  /** Of normal weight: 24 kN/m³ with the reinforcement, in N/mm³. */
  public static final double UNIT_WEIGHT = 24e-6;

  /** Of normal weight, kN/m³. */
  public static final double GAMMA = 23;

  public static final double POISSON = 0.2;

  /** Of normal weight. */
  public Concrete(double fc) {
    this(fc, GAMMA);
  }

  /** With lightweight coarse aggregate, by the AIJ standard's table of unit weights. */
  public static Concrete lightweightClass1(double fc) {
    return new Concrete(fc, fc <= 27 ? 19 : 21);
  }

  /** With lightweight fine aggregate as well. */
  public static Concrete lightweightClass2(double fc) {
    return new Concrete(fc, 17);
  }

  /** With 1 kN/m³ for the reinforcement, in N/mm³. */
  public double unitWeight() {
    return (gamma + 1) / 1e6;
  }

  /** Young's modulus by the AIJ standard for reinforced concrete, N/mm². */
  public double e() {
    return 33_500 * (gamma / 24) * (gamma / 24) * Math.cbrt(fc / 60);
  }

  /** The shear modulus, N/mm². */
  public double g() {
    return shearModulus(e());
  }

  public static double shearModulus(double e) {
    return e / (2 * (1 + POISSON));
  }
}
