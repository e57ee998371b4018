package org.honegumi.building.section;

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
    double concreteWeight,
    double steelWeight) {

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
