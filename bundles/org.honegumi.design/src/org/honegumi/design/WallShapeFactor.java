package org.honegumi.design;

import java.util.List;

/**
 * The shape factor κ of a wall between two columns, for the area t × (distance between the columns'
 * centres).
 */
public final class WallShapeFactor {
  /**
   * A column at one end of a wall, in mm.
   *
   * @param depth along the wall
   */
  public record Flange(double depth, double width) {
    public static final Flange NONE = new Flange(0, 0);
  }

  private WallShapeFactor() {}

  /**
   * For equal columns.
   *
   * @param xi the clear length over the overall length
   * @param eta the wall's thickness over the columns' width
   */
  public static double of(double xi, double eta) {
    double bending = 1 - xi * xi * xi * (1 - eta);
    double web = 15.0 / 8 * Math.pow(1 - xi * xi, 2) - Math.pow(xi, 4) * eta;
    return 3 * (1 + xi) / (5 * bending * bending) * (eta + xi * (1 - eta) * web);
  }

  /** For any columns, or none: κ = t·l·∫S²/b dx / I². */
  public static double of(Flange start, double clearLength, double thickness, Flange end) {
    List<Flange> parts = List.of(start, new Flange(clearLength, thickness), end);
    double area = 0;
    double moment = 0;
    double x = 0;
    for (Flange part : parts) {
      area += part.depth() * part.width();
      moment += part.depth() * part.width() * (x + part.depth() / 2);
      x += part.depth();
    }
    double from = -moment / area;
    double first = 0;
    double second = 0;
    double integral = 0;
    for (Flange part : parts) {
      if (part.depth() > 0) {
        double b = part.width();
        double to = from + part.depth();
        // Within a part S = c − b·x²/2.
        double c = first + b * from * from / 2;
        integral +=
            c * c / b * (to - from)
                - c * (Math.pow(to, 3) - Math.pow(from, 3)) / 3
                + b * (Math.pow(to, 5) - Math.pow(from, 5)) / 20;
        second += b * (Math.pow(to, 3) - Math.pow(from, 3)) / 3;
        first = c - b * to * to / 2;
        from = to;
      }
    }
    double centres = clearLength + (start.depth() + end.depth()) / 2;
    return thickness * centres * integral / (second * second);
  }
}
