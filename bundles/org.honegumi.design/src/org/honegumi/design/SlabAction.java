package org.honegumi.design;

/**
 * What a slab adds to a beam's second moment about y. Widths are whole effective widths, the beam's
 * own included, and the modular ratio is the slab's modulus over the beam's.
 */
public final class SlabAction {
  private SlabAction() {}

  /** A T-beam: the slab's top is flush with that of the concrete beam. */
  public static double onConcreteBeam(
      Shape beam, double width, double thickness, double modularRatio) {
    double t = Math.min(thickness, beam.depth());
    double outstand = Math.max(0, width - beam.width());
    return gain(beam, modularRatio * outstand, t, beam.depth() - t / 2);
  }

  /**
   * A steel beam under a slab on a deck. The gain is half that of the fully composite section,
   * because the slab cracks where the beam hogs.
   */
  public static double onSteelBeam(
      Shape beam, double width, double thickness, double deckHeight, double modularRatio) {
    double slabCentre = beam.depth() + deckHeight + thickness / 2;
    return gain(beam, modularRatio * width, thickness, slabCentre) / 2;
  }

  private static double gain(Shape beam, double width, double thickness, double centreHeight) {
    double slab = width * thickness;
    double lever = centreHeight - beam.centroidZ();
    return slab * thickness * thickness / 12
        + slab * beam.area() / (slab + beam.area()) * lever * lever;
  }
}
