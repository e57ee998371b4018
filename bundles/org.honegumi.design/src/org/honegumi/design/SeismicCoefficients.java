package org.honegumi.design;

/**
 * The coefficients of the design earthquake: Article 88 of the Building Standard Law's Enforcement
 * Order, and Ministry of Construction Notification 1793 of 1980. Heights are in mm, periods in s.
 */
public final class SeismicCoefficients {
  private SeismicCoefficients() {}

  /** T = h (0.02 + 0.01 α), with h in m and α the part of the height that is steel or timber. */
  public static double period(double height, double steelPart) {
    return height / 1000 * (0.02 + 0.01 * steelPart);
  }

  /** Rt, for a ground period Tc of 0.4, 0.6 or 0.8 s on soil of class 1, 2 or 3. */
  public static double rt(double period, double groundPeriod) {
    if (period < groundPeriod) {
      return 1;
    }
    return period < 2 * groundPeriod
        ? 1 - 0.2 * Math.pow(period / groundPeriod - 1, 2)
        : 1.6 * groundPeriod / period;
  }

  /** Ai, for a storey that carries {@code weightPart} of the weight above ground. */
  public static double ai(double weightPart, double period) {
    return 1 + (1 / Math.sqrt(weightPart) - weightPart) * 2 * period / (1 + 3 * period);
  }

  /** k / Z at a depth below ground: 0.1 (1 − H/40), with H in m and at most 20. */
  public static double basement(double depth) {
    return 0.1 * (1 - Math.min(depth / 1000, 20) / 40);
  }
}
