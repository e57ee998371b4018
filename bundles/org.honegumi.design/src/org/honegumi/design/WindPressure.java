package org.honegumi.design;

/** Wind by Article 87 of the Enforcement Order and Notification 1454 of 2000, in N, mm and s. */
public enum WindPressure {
  CATEGORY_1(5_000, 250_000, 0.10, 2.0, 1.8),
  CATEGORY_2(5_000, 350_000, 0.15, 2.2, 2.0),
  CATEGORY_3(5_000, 450_000, 0.20, 2.5, 2.1),
  CATEGORY_4(10_000, 550_000, 0.27, 3.1, 2.3);

  /** The external pressure coefficients of a closed building's walls, over kz and as a suction. */
  public static final double WINDWARD = 0.8;

  public static final double LEEWARD = 0.4;

  /** 0.6 kg/m³, half the density of air, in N·s²/mm⁴. */
  private static final double HALF_DENSITY = 0.6e-12;

  private final double zb;
  private final double zg;
  private final double alpha;
  private final double lowGust;
  private final double highGust;

  WindPressure(double zb, double zg, double alpha, double lowGust, double highGust) {
    this.zb = zb;
    this.zg = zg;
    this.alpha = alpha;
    this.lowGust = lowGust;
    this.highGust = highGust;
  }

  /** Er = 1.7 (H/ZG)^α, with H no less than Zb. */
  public double speedProfile(double height) {
    return 1.7 * Math.pow(Math.max(height, zb) / zg, alpha);
  }

  /** Gf, which falls linearly from H = 10 m to 40 m. */
  public double gustFactor(double height) {
    return lowGust + (highGust - lowGust) * Math.clamp((height - 10_000) / 30_000, 0, 1);
  }

  /** q = 0.6 Er² Gf V0². */
  public double velocityPressure(double height, double speed) {
    return HALF_DENSITY * Math.pow(speedProfile(height), 2) * gustFactor(height) * speed * speed;
  }

  /** The mean from one level to a higher one of kz = (Z/H)^2α, with Z and H no less than Zb. */
  public double meanKz(double height, double from, double to) {
    if (height <= zb) {
      return 1;
    }
    double power = 2 * alpha;
    double belowZb = (Math.min(to, zb) - Math.min(from, zb)) * Math.pow(zb, power);
    double aboveZb =
        (Math.pow(Math.max(to, zb), power + 1) - Math.pow(Math.max(from, zb), power + 1))
            / (power + 1);
    return (belowZb + aboveZb) / (to - from) / Math.pow(height, power);
  }
}
