package org.honegumi.building.section;

import org.honegumi.design.Concrete;
import org.honegumi.design.Rectangle;
import org.honegumi.design.SectionProperties;
import org.honegumi.design.Shape;
import org.honegumi.design.SlabAction;
import org.honegumi.design.Steel;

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
    double concreteWeight,
    double steelWeight) {

  /** Plain concrete with the width along y, which is weighed elsewhere. */
  public static CrossSection concreteRectangle(double width, double depth, double e) {
    Shape body = new Rectangle(width, depth).shape();
    return new CrossSection(Structure.RC, body.properties(), body, e, 0, 0);
  }

  public double g() {
    return structure == Structure.STEEL ? Steel.G : Concrete.shearModulus(e);
  }

  /** The outer size along y, without added thickness. */
  public double width() {
    return body.width();
  }

  /** The outer size along z, without added thickness. */
  public double depth() {
    return body.depth();
  }

  /** The second moment about y as a T-beam; for steel, the mean of composite and bare. */
  public double iyWith(SlabFlange slab) {
    double modularRatio = slab.e() / e;
    return properties.iy()
        + switch (structure) {
          case RC, SRC ->
              SlabAction.onConcreteBeam(body, slab.width(), slab.thickness(), modularRatio);
          case STEEL ->
              SlabAction.onSteelBeam(
                  body, slab.width(), slab.thickness(), slab.deckHeight(), modularRatio);
          case CFT -> throw new IllegalStateException("A CFT member is a column, and has no slab");
        };
  }
}
