package org.honegumi.building.section;

import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.design.SectionProperties;

/** The formulas of the stiffness rules in their textbook form, and look-ups in a working. */
final class Hand {
  /** Girder section 1 of a sketch. */
  static final String PLAIN_GIRDER =
      "<StbSecBeamStraight width=\"400\" depth=\"700\"/></StbSecFigureBeam_RC>";

  private Hand() {}

  /**
   * Ie of a T-beam, by first finding g from the bottom.
   *
   * @param outstand b − B, times Es/Eg
   * @param bars pairs of (n − 1)·a and its height
   */
  static double tee(double width, double depth, double outstand, double t, double... bars) {
    double area = width * depth + outstand * t;
    double moment = width * depth * depth / 2 + outstand * t * (depth - t / 2);
    for (int i = 0; i < bars.length; i += 2) {
      area += bars[i];
      moment += bars[i] * bars[i + 1];
    }
    double g = moment / area;
    double ie =
        width * Math.pow(depth, 3) / 12
            + outstand * Math.pow(t, 3) / 12
            + width * depth * Math.pow(g - depth / 2, 2)
            + outstand * t * Math.pow(depth - t / 2 - g, 2);
    for (int i = 0; i < bars.length; i += 2) {
      ie += bars[i] * Math.pow(g - bars[i + 1], 2);
    }
    return ie;
  }

  /** The last result with this symbol in the working of a girder. */
  static double result(Sketch sketch, String script, int girder, String symbol) {
    return Solved.working(sketch, script, "StbGirder", girder).stream()
        .flatMap(step -> step.results().stream())
        .filter(figure -> figure.symbol().equals(symbol))
        .toList()
        .getLast()
        .value();
  }

  /** Girder 1 of a sketch, as solved. */
  static SectionProperties girder(Sketch sketch, String script) {
    return Solved.of(sketch, script).stiffness("StbGirder", 1).properties();
  }

  /** A portal of 6 m without slabs. */
  static Sketch portal(int column, int girder) {
    return new Sketch()
        .story("1F", 0, "GENERAL")
        .story("2F", 4000, "GENERAL")
        .column(Sketch.at(0, 0, 0), Sketch.at(0, 0, 4000), column, "")
        .column(Sketch.at(6000, 0, 0), Sketch.at(6000, 0, 4000), column, "")
        .girder(Sketch.at(0, 0, 4000), Sketch.at(6000, 0, 4000), girder, "");
  }
}
