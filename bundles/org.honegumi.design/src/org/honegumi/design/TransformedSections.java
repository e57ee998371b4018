package org.honegumi.design;

/**
 * Steel and concrete that act together, as the equivalent section of the concrete. Positions are
 * those of centroids, from the middle of the concrete.
 */
public final class TransformedSections {
  private TransformedSections() {}

  /** SRC: the concrete of modulus e, plus n − 1 times the steel, about their common centroid. */
  public static Shape encased(Shape concrete, double e, Shape.Placed steel) {
    double n = Steel.E / e;
    double nShear = Steel.G / Concrete.shearModulus(e);
    return plus(
        concrete,
        steel.shape().properties().times(n - 1, nShear - 1, nShear),
        steel.y(),
        steel.z());
  }

  /** CFT: as SRC on the tube's envelope, except that the concrete's J is that of the core. */
  public static SectionProperties filled(Shape envelope, Shape core, double e, Shape steel) {
    double torsion = core.properties().j() / envelope.properties().j();
    Shape concrete =
        Shape.symmetric(
            envelope.width(), envelope.depth(), envelope.properties().times(1, 1, torsion));
    return encased(concrete, e, new Shape.Placed(steel, 0, 0)).properties();
  }

  /**
   * Concrete whose core is of another modulus.
   *
   * @param modularRatio the core's modulus over the rest's: 0 for a void
   */
  public static Shape withCore(Shape concrete, Shape.Placed core, double modularRatio) {
    double extra = modularRatio - 1;
    return plus(concrete, core.shape().properties().times(extra, extra, extra), core.y(), core.z());
  }

  /** A bar adds n − 1 times its area to A and I, and nothing to the shear areas or J. */
  public static Shape withBar(Shape concrete, double e, double area, double y, double z) {
    return plus(concrete, new SectionProperties((Steel.E / e - 1) * area, 0, 0, 0, 0, 0), y, z);
  }

  /** The modulus of a beam whose top, to some depth, is of another concrete. */
  public static double modulusOfTwo(double upperE, double upperDepth, double lowerE, double depth) {
    double upper = Math.min(upperDepth, depth) / depth;
    return upperE * upper + lowerE * (1 - upper);
  }

  private static Shape plus(Shape host, SectionProperties extra, double y, double z) {
    SectionProperties own = host.properties();
    double area = own.area() + extra.area();
    double dy = y + host.width() / 2 - host.centroidY();
    double dz = z + host.depth() / 2 - host.centroidZ();
    double reduced = own.area() * extra.area() / area;
    return new Shape(
        host.width(),
        host.depth(),
        host.centroidY() + extra.area() * dy / area,
        host.centroidZ() + extra.area() * dz / area,
        new SectionProperties(
            area,
            own.shearAreaY() + extra.shearAreaY(),
            own.shearAreaZ() + extra.shearAreaZ(),
            own.iy() + extra.iy() + reduced * dz * dz,
            own.iz() + extra.iz() + reduced * dy * dy,
            own.j() + extra.j()));
  }
}
