package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.versions.Bars.Kind;

/**
 * Gives each bar of a rectangular column a position, which 2.1 demands of two layers and of most
 * mixtures of two kinds. The bars counted for an axis stand in rows along that axis.
 */
final class ColumnLayout {
  /**
   * The section along one axis, in mm from its starting face.
   *
   * @param first the centres of the first layers of the two faces that the axis crosses
   * @param second likewise of the second layers
   */
  private record Axis(String name, double width, List<Double> first, List<Double> second) {
    List<Double> layer(int step) {
      return step == 1 ? first : second;
    }
  }

  /** Programs differ in which bars of other rows a second layer counts. The total tells. */
  private enum Sharing {
    ENDS_AND_INNER_CORNERS,
    ENDS,
    NOTHING
  }

  private static final String PREFIX = "StbSecBarColumnRectComplex";
  private static final int MOST_IN_A_ROW = 200;

  /** In mm, where the file has no cover, or no gap between layers. */
  private static final double USUAL_COVER = 40;

  private static final double SMALLEST_GAP = 25;
  private static final double GAP_IN_DIAMETERS = 1.5;

  private final ColumnCutRaiser column;
  private final XmlElement part;
  private final SortedSet<String> assumed = new TreeSet<>();
  private final double diameter;
  private final double hoop;

  ColumnLayout(ColumnCutRaiser column, XmlElement part) {
    this.column = column;
    this.part = part;
    diameter = Kind.of(part, "_main").diameter();
    hoop = Kind.of(part, "_band").diameter();
  }

  /** Empty if the counts contradict their total, or if the section cannot hold them. */
  Optional<XmlElement> place() {
    Axis x = axis("X");
    Axis y = axis("Y");
    if (diameter == 0 || !hasRoom(x) || !hasRoom(y) || !hasSoundCounts()) {
      return Optional.empty();
    }
    for (Sharing sharing : Sharing.values()) {
      Map<List<Double>, Kind> bars = new HashMap<>();
      XmlElement complex = part.derive("Complex").set("N_mainBar", part.get("N_main_total"));
      if (addFaces(complex, x, y, sharing, bars)
          && addFaces(complex, y, x, sharing, bars)
          && bars.size() == Trees.whole(part, "N_main_total")) {
        column.findings().warn("stb.bars-placed", column.section());
        if (!assumed.isEmpty()) {
          column.findings().warn("stb.bars-assumed", column.section(), String.join(", ", assumed));
        }
        return Optional.of(addCore(complex.add(hoops(x, y)), x, y));
      }
    }
    return Optional.empty();
  }

  private boolean hasSoundCounts() {
    return ChangeRule.expand("N_{{,2nd_}main_{X,Y}_{1st,2nd},axial}").stream()
            .allMatch(name -> Bars.isNone(part, name) || isCount(name))
        && ChangeRule.expand("N_{band_direction_{X,Y},main_{X,Y}_1st}").stream()
            .allMatch(this::isCount);
  }

  private boolean isCount(String name) {
    return Trees.whole(part, name) > 0 && Trees.whole(part, name) <= MOST_IN_A_ROW;
  }

  private boolean hasRoom(Axis axis) {
    return axis.second().getFirst() + diameter < axis.second().getLast()
        && Math.min(axis.first().getFirst(), axis.width() - axis.first().getLast())
            > (diameter + hoop) / 2 + BeamFigures.NEGLIGIBLE;
  }

  private Axis axis(String name) {
    double width =
        column.section().elements().stream()
            .flatMap(figure -> figure.elements().stream())
            .mapToDouble(shape -> Trees.number(shape, "width_" + name))
            .max()
            .orElse(0);
    double start = centre("start_" + name);
    double end = width - centre("end_" + name);
    double gap = Math.max(SMALLEST_GAP, GAP_IN_DIAMETERS * diameter);
    double interval = toCentre("center_interval", "interval", diameter, gap);
    return new Axis(name, width, List.of(start, end), List.of(start + interval, end - interval));
  }

  private double centre(String face) {
    return toCentre("center_" + face, "depth_cover_" + face, hoop + diameter / 2, USUAL_COVER);
  }

  /** A distance to a bar's centre, given as such or as a clear distance, here or by default. */
  private double toCentre(String centre, String clear, double difference, double usual) {
    for (XmlElement source : List.of(column.old(), column.defaults())) {
      if (Trees.number(source, centre) > 0) {
        return Trees.number(source, centre);
      }
      if (Trees.number(source, clear) > 0) {
        return Trees.number(source, clear) + difference;
      }
    }
    assumed.add(clear + "=" + Trees.millimetres(usual));
    return usual + difference;
  }

  private int count(String kind, Axis along, int step) {
    return Trees.whole(part, "N_" + kind + "_" + along.name() + (step == 1 ? "_1st" : "_2nd"));
  }

  private int count(Axis along, int step) {
    return count("main", along, step) + count("2nd_main", along, step);
  }

  /** Adds the two faces that one axis crosses; false if two kinds of bar meet in one place. */
  private boolean addFaces(
      XmlElement complex, Axis across, Axis along, Sharing sharing, Map<List<Double>, Kind> bars) {
    for (int side = 0; side < 2; side++) {
      XmlElement face = part.derive(PREFIX + "Main");
      complex.add(face.set("pos", (side == 0 ? "START" : "END") + across.name()));
      for (int step = 1; step <= 2; step++) {
        double level = across.layer(step).get(side);
        double depth = side == 0 ? level : across.width() - level;
        List<Double> row = row(along, across, step, sharing);
        int main = count("main", along, step);
        for (int i = 0; i < row.size(); i++) {
          Kind kind = i < main ? Kind.of(part, "_main") : Kind.secondOf(part);
          List<Double> point = List.of(level, row.get(i));
          Kind other = bars.put(across.name().equals("X") ? point : point.reversed(), kind);
          if (other != null && !other.equals(kind)) {
            return false;
          }
        }
        addLine(face, step, Kind.of(part, "_main"), depth, row.subList(0, main));
        addLine(face, step, Kind.secondOf(part), depth, row.subList(main, row.size()));
      }
    }
    return true;
  }

  /** The positions in a row, from the outside in. */
  private List<Double> row(Axis along, Axis across, int step, Sharing sharing) {
    int count = count(along, step);
    int crossing = count(across, 2);
    List<Double> row = new ArrayList<>();
    if (step == 1 || sharing != Sharing.NOTHING) {
      row.addAll(along.first());
    }
    boolean meetsSecond =
        step == 1
            ? crossing > 0 && sharing != Sharing.NOTHING || column.gathers(along.name())
            : crossing >= 4 && sharing == Sharing.ENDS_AND_INNER_CORNERS;
    if (meetsSecond) {
      row.addAll(along.second());
    }
    boolean staysInside = meetsSecond || step == 2 && crossing > 0;
    List<Double> ends = staysInside ? along.second() : along.first();
    row.addAll(between(ends.getFirst(), ends.getLast(), count - row.size()));
    return row.subList(0, count);
  }

  /** Evenly between two bars, from the outside in. */
  private static List<Double> between(double from, double to, int count) {
    return IntStream.range(0, count)
        .map(i -> i % 2 == 0 ? i / 2 + 1 : count - i / 2)
        .mapToObj(place -> from + (to - from) * place / (count + 1))
        .toList();
  }

  private void addLine(XmlElement face, int step, Kind kind, double depth, List<Double> row) {
    if (!row.isEmpty()) {
      XmlElement line = part.derive(PREFIX + "MainLine").set("step", String.valueOf(step));
      kind.writeTo(line, "").set("distance", Trees.millimetres(depth));
      face.add(addPlaces(line, "MainLoc", row));
    }
  }

  private XmlElement addPlaces(XmlElement parent, String name, List<Double> places) {
    places.stream()
        .sorted()
        .forEach(
            at -> parent.add(part.derive(PREFIX + name).set("distance", Trees.millimetres(at))));
    return parent;
  }

  private XmlElement hoops(Axis x, Axis y) {
    XmlElement hoops = Kind.of(part, "_band").writeTo(part.derive(PREFIX + "Hoop"), "");
    column.withHoopType(hoops.set("pitch", part.get("pitch_band")));
    return addLegs(addLegs(hoops, "X", y), "Y", x);
  }

  private XmlElement addLegs(XmlElement hoops, String direction, Axis across) {
    int count = Trees.whole(part, "N_band_direction_" + direction);
    double from = across.first().getFirst() - (diameter + hoop) / 2;
    double to = across.first().getLast() + (diameter + hoop) / 2;
    List<Double> legs = new ArrayList<>(List.of(from, to));
    legs.addAll(between(from, to, count - 2));
    return addPlaces(hoops, "HoopLoc" + direction, legs.subList(0, count));
  }

  /** Core bars have no position in 2.0. They go on a small ring, where they add little moment. */
  private XmlElement addCore(XmlElement complex, Axis x, Axis y) {
    int count = Trees.whole(part, "N_axial");
    XmlElement core = Kind.of(part, "_axial").writeTo(part.derive(PREFIX + "Axial"), "");
    double radius = count == 1 ? 0 : Math.min(x.width(), y.width()) / 8;
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * i / count;
      core.add(
          part.derive(PREFIX + "AxialLoc")
              .set("X", String.valueOf(Math.round(radius * Math.cos(angle))))
              .set("Y", String.valueOf(Math.round(radius * Math.sin(angle)))));
    }
    return count == 0 ? complex : complex.add(core);
  }
}
