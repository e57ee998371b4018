package org.honegumi.design;

/**
 * The factors that raise the required lateral strength of an irregular storey: Ministry of
 * Construction Notification 1792 of 1980. Fes is their product. NaN gives NaN.
 */
public final class ShapeFactors {
  private ShapeFactors() {}

  /** Fs: 1 from a stiffness ratio of 0.6 up, and 2 − Rs/0.6 below it. */
  public static double fs(double rs) {
    return Math.max(1, 2 - rs / 0.6);
  }

  /** Fe: 1 up to an eccentricity ratio of 0.15, 1.5 from 0.3, and linear between. */
  public static double fe(double re) {
    return Math.clamp(1 + 0.5 * (re - 0.15) / 0.15, 1, 1.5);
  }
}
