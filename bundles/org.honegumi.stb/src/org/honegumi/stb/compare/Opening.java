package org.honegumi.stb.compare;

import java.util.List;
import java.util.function.UnaryOperator;

/** The rectangle of an opening, which can be given from any of its corners. */
final class Opening {
  private static final String SECTION = "id_section";
  private static final List<String> LENGTHS = List.of("length_X", "length_Y");

  private Opening() {}

  /** Takes the size over from the section, since in 2.0 it is the opening's own. */
  static void read(Facts opening) {
    if (opening.get(SECTION) instanceof Value.Content(Facts section, String label)) {
      Facts bars = section.copy();
      for (String name : LENGTHS) {
        Value length = bars.values().remove(name);
        if (length != null) {
          opening.values().put(name, length);
        }
      }
      // Reading 2.0 makes up a section, and its name, for an opening without bars.
      if (bars.parts().isEmpty()) {
        bars.values().remove("name");
      }
      opening.values().put(SECTION, new Value.Content(bars, label));
    }
    if (opening.number("rotate") >= 90) {
      move(opening, UnaryOperator.identity());
    }
  }

  /**
   * Gives the rectangle in other plane coordinates, turned by less than 90°.
   *
   * @param mapping takes a point, whose z is 0, to those coordinates
   */
  static void move(Facts opening, UnaryOperator<Point> mapping) {
    Point x = direction(opening.number("rotate"));
    Point y = direction(opening.number("rotate") + 90);
    Point origin = new Point(opening.number("position_X"), opening.number("position_Y"), 0);
    Point diagonal = x.times(opening.number("length_X")).plus(y.times(opening.number("length_Y")));
    Point centre = mapping.apply(origin.plus(diagonal.times(0.5)));
    Point movedX = mapping.apply(x).minus(mapping.apply(Point.ZERO));
    double heading = Math.toDegrees(Math.atan2(movedX.y(), movedX.x()));
    Value.Quantity rotate = Value.Quantity.angle(heading, 90, Readings.ANGLE_TOLERANCE);
    Point newX = direction(rotate.value());
    Point newY = direction(rotate.value() + 90);
    if (Math.abs(movedX.dot(newY)) > Math.abs(movedX.dot(newX))) {
      exchangeAxes(opening);
    }
    Point corner =
        centre
            .minus(newX.times(opening.number("length_X") / 2))
            .minus(newY.times(opening.number("length_Y") / 2));
    opening.values().put("rotate", rotate);
    opening.values().put("position_X", Value.Quantity.position(rounded(corner.x())));
    opening.values().put("position_Y", Value.Quantity.position(rounded(corner.y())));
  }

  private static void exchangeAxes(Facts opening) {
    double width = opening.number("length_X");
    opening.values().put("length_X", Value.Quantity.exact(opening.number("length_Y")));
    opening.values().put("length_Y", Value.Quantity.exact(width));
    if (opening.get(SECTION) instanceof Value.Content(Facts section, String label)) {
      Facts bars = section.copy();
      for (Facts part : bars.all().toList()) {
        part.exchange("pos", "X_TOP", "Y_TOP");
        part.exchange("pos", "X_BOTTOM", "Y_BOTTOM");
      }
      opening.values().put(SECTION, new Value.Content(bars, label));
    }
  }

  private static Point direction(double degrees) {
    return new Point(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
  }

  private static double rounded(double millimetres) {
    return Math.rint(millimetres * 1000) / 1000;
  }
}
