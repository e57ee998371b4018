package org.honegumi.design;

/** How much of a slab bends with a beam: the AIJ standard for reinforced concrete, article 8. */
public final class EffectiveWidth {
  private EffectiveWidth() {}

  /**
   * The width on one side of a beam in a frame or a continuous beam, from the beam's face.
   *
   * @param clearDistance to the face of the next beam; none where the beams touch or overlap
   */
  public static double oneSide(double clearDistance, double span) {
    if (clearDistance <= 0) {
      return 0;
    }
    return clearDistance < span / 2
        ? (0.5 - 0.6 * clearDistance / span) * clearDistance
        : 0.1 * span;
  }
}
