package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.honegumi.core.xml.XmlElement;

/**
 * Conventional column bases. Version 2.0 counts the anchor bolts along each edge of the plate, and
 * 2.1 gives each its place. A base is converted where its bolts stand evenly round a rectangle, one
 * at each corner; any other is left out whole.
 */
final class ColumnBases implements Conversion {
  private record Point(double x, double y) {}

  /** Evenly spaced lines of bolts along one axis, in mm from the middle of the plate. */
  private record Lines(double first, double last, int count) {
    static Lines of(XmlElement plate, XmlElement bolts, String axis) {
      double half = Trees.number(plate, "B_" + axis) / 2;
      return new Lines(
          Trees.number(bolts, "D1_" + axis) - half,
          half - Trees.number(bolts, "D2_" + axis),
          Trees.whole(bolts, "N_" + axis));
    }

    static Lines through(List<Point> points, ToDoubleFunction<Point> coordinate) {
      double[] at = points.stream().mapToDouble(coordinate).sorted().toArray();
      long gaps = IntStream.range(1, at.length).filter(i -> at[i] - at[i - 1] > TOLERANCE).count();
      return new Lines(at[0], at[at.length - 1], (int) gaps + 1);
    }

    boolean hasCorners() {
      return count >= 2 && count <= MOST_PER_EDGE && last > first;
    }

    double at(int line) {
      return first + (last - first) * line / (count - 1);
    }

    /** Gives false if a line lies on the plate's edge or beyond it. */
    boolean writeTo(XmlElement bolts, XmlElement plate, String axis) {
      double half = Trees.number(plate, "B_" + axis) / 2;
      bolts
          .set("D1_" + axis, Trees.millimetres(half + first))
          .set("D2_" + axis, Trees.millimetres(half - last))
          .set("N_" + axis, String.valueOf(count));
      return Math.min(half + first, half - last) >= BeamFigures.NEGLIGIBLE;
    }
  }

  private static final List<String> STRUCTURES = List.of("S", "SRC", "CFT");
  private static final String BASE = "StbSecBaseConventional";
  private static final List<String> BOLT =
      List.of("kind_bolt", "name_bolt", "length_bolt=L", "strength_bolt");

  /** In mm: drawings round an even spacing to whole millimetres. */
  private static final double TOLERANCE = 0.5;

  /** Far beyond any real base. A mistyped count must not fill the memory. */
  private static final int MOST_PER_EDGE = 100;

  @Override
  public void raise(XmlElement root, Findings findings) {
    for (String structure : STRUCTURES) {
      for (XmlElement section : Trees.sections(root, "StbSecColumn_" + structure)) {
        for (XmlElement base : section.children(BASE + "_" + structure)) {
          if (!raiseBase(base)) {
            findings.leftOut(base);
            section.children().remove(base);
          }
        }
      }
    }
  }

  @Override
  public void lower(XmlElement root) {
    for (String structure : STRUCTURES) {
      for (XmlElement section : Trees.sections(root, "StbSecColumn_" + structure)) {
        section.children().removeIf(base -> base.is(BASE) && !lowerBase(base, structure));
      }
    }
  }

  private static boolean raiseBase(XmlElement base) {
    XmlElement plate = base.child(base.name() + "_Plate");
    XmlElement old = base.child(base.name() + "_AnchorBolt");
    if (plate == null || old == null || !Trees.word(old, "arrangement_bolt").equals("STD")) {
      return false;
    }
    List<Point> points = ring(Lines.of(plate, old, "X"), Lines.of(plate, old, "Y"));
    if (points.isEmpty()) {
      return false;
    }
    // Version 2.0 measures every bolt down to an anchor plate, which only the straight type has.
    XmlElement bolts =
        Trees.copy(old, old.derive(BASE + "AnchorBolts"), BOLT).set("type_bolt", "I");
    for (Point point : points) {
      bolts.add(
          old.derive(BASE + "AnchorBolt")
              .set("id_order", String.valueOf(bolts.children().size() + 1))
              .set("offset_X", Trees.millimetres(point.x()))
              .set("offset_Y", Trees.millimetres(point.y())));
    }
    Trees.replace(base, old, List.of(bolts));
    plate.rename(BASE + "Plate");
    return true;
  }

  private static boolean lowerBase(XmlElement base, String structure) {
    XmlElement plate = base.child(BASE + "Plate");
    XmlElement bolts = base.child(BASE + "AnchorBolts");
    if (plate == null || bolts == null || !Trees.word(bolts, "type_bolt").equals("I")) {
      return false;
    }
    List<Point> points =
        bolts.children(BASE + "AnchorBolt").stream()
            .map(bolt -> new Point(Trees.number(bolt, "offset_X"), Trees.number(bolt, "offset_Y")))
            .toList();
    if (points.isEmpty()) {
      return false;
    }
    Lines x = Lines.through(points, Point::x);
    Lines y = Lines.through(points, Point::y);
    List<Point> ring = ring(x, y);
    String prefix = BASE + "_" + structure;
    XmlElement old = Trees.copy(bolts, bolts.derive(prefix + "_AnchorBolt"), Trees.reversed(BOLT));
    old.set("arrangement_bolt", "STD");
    Trees.replace(base, bolts, List.of(old));
    plate.rename(prefix + "_Plate");
    return ring.size() == points.size()
        && ring.stream().allMatch(place -> isAmong(place, points))
        && x.writeTo(old, plate, "X")
        && y.writeTo(old, plate, "Y");
  }

  /** The crossings on the outermost lines, row by row from below; none without four corners. */
  private static List<Point> ring(Lines x, Lines y) {
    List<Point> points = new ArrayList<>();
    for (int row = 0; x.hasCorners() && y.hasCorners() && row < y.count(); row++) {
      int step = row == 0 || row == y.count() - 1 ? 1 : x.count() - 1;
      for (int column = 0; column < x.count(); column += step) {
        points.add(new Point(x.at(column), y.at(row)));
      }
    }
    return points;
  }

  private static boolean isAmong(Point place, List<Point> points) {
    return points.stream()
        .anyMatch(point -> Math.hypot(point.x() - place.x(), point.y() - place.y()) <= TOLERANCE);
  }
}
