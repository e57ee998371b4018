package org.honegumi.design;

/** Steel and concrete that act together, as the equivalent section of the concrete. */
public final class TransformedSections {
  private TransformedSections() {}

  /** SRC: the gross concrete, plus n − 1 times the steel about its own centroid. */
  public static SectionProperties encased(
      SectionProperties gross, Concrete concrete, SectionProperties steel) {
    double n = Steel.E / concrete.e();
    double nShear = Steel.G / concrete.g();
    return new SectionProperties(
        gross.area() + (n - 1) * steel.area(),
        gross.shearAreaY() + (nShear - 1) * steel.shearAreaY(),
        gross.shearAreaZ() + (nShear - 1) * steel.shearAreaZ(),
        gross.iy() + (n - 1) * steel.iy(),
        gross.iz() + (n - 1) * steel.iz(),
        gross.j() + nShear * steel.j());
  }

  /** CFT: as SRC on the tube's envelope, except that the concrete's J is that of the core. */
  public static SectionProperties filled(
      Shape envelope, Shape core, Concrete concrete, SectionProperties steel) {
    SectionProperties e = envelope.properties();
    return encased(
        new SectionProperties(
            e.area(), e.shearAreaY(), e.shearAreaZ(), e.iy(), e.iz(), core.properties().j()),
        concrete,
        steel);
  }

  /**
   * Gross concrete whose central core is of another modulus.
   *
   * @param modularRatio the core's modulus over the rest's: 0 for a void
   */
  public static SectionProperties withCore(
      SectionProperties gross, SectionProperties core, double modularRatio) {
    double extra = modularRatio - 1;
    return new SectionProperties(
        gross.area() + extra * core.area(),
        gross.shearAreaY() + extra * core.shearAreaY(),
        gross.shearAreaZ() + extra * core.shearAreaZ(),
        gross.iy() + extra * core.iy(),
        gross.iz() + extra * core.iz(),
        gross.j() + extra * core.j());
  }
}
