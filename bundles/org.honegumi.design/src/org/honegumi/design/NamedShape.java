package org.honegumi.design;

import java.util.List;

/**
 * One way to read a steel shape's name, in mm.
 *
 * @param sizes as the kind lists them
 * @param radius of the fillets or corners, or 0 where the name gives none
 */
public record NamedShape(Kind kind, List<Double> sizes, double radius) {
  /** The shapes whose names can be read. */
  public enum Kind {
    /** Depth, width, web and flange. */
    H,
    /** Depth, width, web and flange. */
    BOX,
    /** Diameter and thickness. */
    PIPE,
    /** The two legs and their two thicknesses. */
    ANGLE,
    /** Width and thickness. */
    FLAT_BAR,
    /** Diameter. */
    ROUND_BAR
  }
}
