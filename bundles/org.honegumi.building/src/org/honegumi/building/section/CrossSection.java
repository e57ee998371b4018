package org.honegumi.building.section;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.honegumi.design.Concrete;
import org.honegumi.design.SectionProperties;
import org.honegumi.design.Shape;
import org.honegumi.design.SlabAction;

/**
 * A member's section at one place, in the analysis element's axes before {@code rotate}.
 *
 * @param properties in terms of the member's moduli, so transformed for SRC and CFT
 * @param body the concrete of RC and SRC, otherwise the steel
 * @param e the member's Young's modulus
 * @param concreteWeight N/mm, with the member's added thickness
 * @param steelWeight N/mm, without reinforcing bars
 */
public record CrossSection(
    Structure structure,
    SectionProperties properties,
    Shape body,
    double e,
    double g,
    double concreteWeight,
    double steelWeight,
    Makeup makeup) {

  /** Concrete that is weighed elsewhere, with properties that are not those of its body. */
  public static CrossSection ofConcrete(SectionProperties properties, Shape body, double e) {
    return new CrossSection(
        Structure.RC, properties, body, e, Concrete.shearModulus(e), 0, 0, Makeup.of(body, e));
  }

  /** The outer size along y, without added thickness. */
  public double width() {
    return body.width();
  }

  /** The outer size along z, without added thickness. */
  public double depth() {
    return body.depth();
  }

  /**
   * The thickness of all the steel plates that resist shear along y; 0 without steel. For CFT it is
   * the thickness of concrete that is as stiff in shear as the tube and its core.
   */
  public double webAlongY() {
    return makeup.webAlongY();
  }

  /** As {@link #webAlongY}, along z. */
  public double webAlongZ() {
    return makeup.webAlongZ();
  }

  /** The second moment about y as a T-beam; for steel, the mean of composite and bare. */
  public double iyWith(SlabFlange slab) {
    if (!makeup.taper().isEmpty()) {
      return inSeries(
              makeup.taper(), real -> real.e * real.iyWith(slab.widened(real.width() - width())))
          / e;
    }
    if (makeup.stem().isEmpty()) {
      return properties.iy();
    }
    Shape stem = makeup.stem().get();
    double ratio = slab.e() / makeup.stemE();
    double gain =
        structure == Structure.STEEL
            ? SlabAction.onSteelBeam(stem, slab.width(), slab.thickness(), slab.deckHeight(), ratio)
            : SlabAction.onConcreteBeam(stem, slab.width(), slab.thickness(), ratio);
    return properties.iy() + gain * makeup.stemE() / e;
  }

  /** As stiff as before, with other moduli. */
  CrossSection inTermsOf(double newE, double newG) {
    if (newE == e && newG == g) {
      return this;
    }
    return new CrossSection(
        structure,
        properties.times(e / newE, g / newG, g / newG),
        body,
        newE,
        newG,
        concreteWeight,
        steelWeight,
        makeup);
  }

  CrossSection with(SectionProperties other) {
    return new CrossSection(structure, other, body, e, g, concreteWeight, steelWeight, makeup);
  }

  /** This size and weight, with the flexibility of its shares of a taper. */
  CrossSection standingFor(List<Makeup.Share> taper) {
    SectionProperties matched =
        new SectionProperties(
            inSeries(taper, real -> real.e * real.properties.area()) / e,
            inSeries(taper, real -> real.g * real.properties.shearAreaY()) / g,
            inSeries(taper, real -> real.g * real.properties.shearAreaZ()) / g,
            inSeries(taper, real -> real.e * real.properties.iy()) / e,
            inSeries(taper, real -> real.e * real.properties.iz()) / e,
            inSeries(taper, real -> real.g * real.properties.j()) / g);
    Makeup ofTaper = new Makeup(makeup.stem(), makeup.stemE(), webAlongY(), webAlongZ(), taper);
    return new CrossSection(structure, matched, body, e, g, concreteWeight, steelWeight, ofTaper);
  }

  private static double inSeries(
      List<Makeup.Share> shares, ToDoubleFunction<CrossSection> rigidity) {
    double flexibility = 0;
    for (Makeup.Share share : shares) {
      flexibility += share.weight() / rigidity.applyAsDouble(share.section());
    }
    return 1 / flexibility;
  }
}
