package org.honegumi.drawing;

/**
 * Where a label may stand.
 *
 * @param side on which side of the spot the text lies: -1 to 1 each way, with 0 for centred
 * @param turned whether it reads upward, as along a column
 * @param leastScale below this scale the text would seem to belong to something else
 */
public record Placement(Spot spot, Point side, boolean turned, double leastScale) {
  public Placement(Spot spot, Point side, boolean turned) {
    this(spot, side, turned, 0);
  }

  public Placement shifted(Point points) {
    return new Placement(spot.shifted(points), side, turned, leastScale);
  }

  public Placement fromScale(double scale) {
    return new Placement(spot, side, turned, scale);
  }

  public static Placement level(Spot spot, double right, double up) {
    return new Placement(spot, new Point(right, up), false);
  }

  /** The room that a text of this size, in points, takes on the sheet. */
  public Box box(Point textSize, double scale) {
    Point half = (turned ? new Point(textSize.y(), textSize.x()) : textSize).times(0.5);
    Point centre = spot.onSheet(scale).plus(new Point(side.x() * half.x(), side.y() * half.y()));
    return new Box(centre.minus(half), centre.plus(half));
  }
}
