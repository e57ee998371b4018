package org.honegumi.design;

/** Snow by Article 86 of the Enforcement Order. */
public final class Snow {
  private Snow() {}

  /** μb = √cos(1.5 β) for a slope β in rad, and 0 past 60°. */
  public static double roofShapeFactor(double slope) {
    return slope >= Math.PI / 3 ? 0 : Math.sqrt(Math.cos(1.5 * slope));
  }
}
