package org.honegumi.design;

import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.honegumi.design.NamedShape.Kind;

/** Reads the sizes in names such as {@code H-400x200x8x13} and {@code P-267*120}. */
public final class ShapeNames {
  private static final Pattern NAME =
      Pattern.compile("([A-Z]{1,3}|[□■○◯Φ])-?(\\d+(?:\\.\\d+)?(?:[X*]\\d+(?:\\.\\d+)?){0,4})");

  /** Asin writes whole millimetres, cut short, and then thicknesses in tenths. */
  private static final Pattern ASIN_PIPE = Pattern.compile("P-\\d+\\*\\d+");

  /** The outer diameters of JIS G 3444 that are no whole number. */
  private static final double[] PIPE_DIAMETERS = {
    21.7, 27.2, 42.7, 48.6, 60.5, 76.3, 89.1, 101.6, 114.3, 139.8, 165.2, 190.7, 216.3, 267.4,
    318.5, 355.6, 406.4, 457.2, 558.8, 609.6, 711.2, 812.8, 914.4
  };

  /** The outer radii of cold-formed tubes, in thicknesses. */
  private static final Map<String, Double> CORNERS = Map.of("BCR", 2.5, "BCP", 3.5);

  /** After BCR or BCP, these are as likely a grade as a width. */
  private static final Set<Double> TUBE_GRADES = Set.of(235.0, 295.0, 325.0, 365.0, 385.0);

  private ShapeNames() {}

  /** Every plausible reading. Where there are several, the name alone leaves doubt. */
  public static List<NamedShape> readings(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKC)
            .replaceAll("\\s", "")
            .replaceAll("[‐‑‒–—―−ー]", "-")
            .replaceAll("[×✕]", "X")
            .toUpperCase(Locale.ROOT);
    Matcher match = NAME.matcher(plain);
    if (!match.matches()) {
      return List.of();
    }
    String prefix = match.group(1);
    double[] n = Stream.of(match.group(2).split("[X*]")).mapToDouble(Double::parseDouble).toArray();
    List<NamedShape> readings =
        switch (prefix) {
          case "H", "SH", "BH" -> hShapes(n);
          case "RH", "RX" -> plain.contains("*") ? asinRolled(prefix, n) : List.of();
          case "□", "■", "B", "BOX", "BCR", "BCP" -> boxes(prefix, n);
          case "P", "○", "◯", "Φ" -> pipes(plain, n);
          case "L", "FB", "RB" -> bars(prefix, n);
          default -> List.of();
        };
    return readings.stream().filter(ShapeNames::isPlausible).toList();
  }

  /** The outer radius, in thicknesses, of a tube of type BCR or BCP; 0 for any other. */
  public static double cornerRatio(String type) {
    return CORNERS.getOrDefault(type, 0.0);
  }

  private static List<NamedShape> hShapes(double[] n) {
    return n.length < 4
        ? List.of()
        : List.of(shape(Kind.H, n.length == 5 ? n[4] : 0, n[0], n[1], n[2], n[3]));
  }

  /** Asin puts an H's width first. Its only known boxes are square, so their order is unknown. */
  private static List<NamedShape> asinRolled(String prefix, double[] n) {
    if (prefix.equals("RH") && n.length == 5) {
      return List.of(shape(Kind.H, n[4], n[1], n[0], n[2] / 10, n[3] / 10));
    }
    return prefix.equals("RX") && n.length == 4 && n[0] == n[1]
        ? List.of(shape(Kind.BOX, n[3], n[0], n[1], n[2] / 10, n[2] / 10))
        : List.of();
  }

  private static List<NamedShape> boxes(String prefix, double[] n) {
    double corner = cornerRatio(prefix);
    if (corner > 0 && TUBE_GRADES.contains(n[0])) {
      return List.of();
    }
    return switch (n.length) {
      case 2 ->
          prefix.equals("B")
              ? List.of()
              : List.of(shape(Kind.BOX, corner * n[1], n[0], n[0], n[1], n[1]));
      case 3 -> List.of(shape(Kind.BOX, corner * n[2], n[0], n[1], n[2], n[2]));
      case 4 -> boxesOfFourSizes(prefix, n);
      default -> List.of();
    };
  }

  /** The fourth number is a cold-formed tube's radius, or a welded box's second thickness. */
  private static List<NamedShape> boxesOfFourSizes(String prefix, double[] n) {
    NamedShape formed = shape(Kind.BOX, n[3], n[0], n[1], n[2], n[2]);
    NamedShape welded = shape(Kind.BOX, 0, n[0], n[1], n[2], n[3]);
    boolean isStandardRadius =
        CORNERS.values().stream().anyMatch(corner -> Math.abs(corner * n[2] - n[3]) <= 0.5);
    if (CORNERS.containsKey(prefix) || isStandardRadius && !prefix.equals("B")) {
      return List.of(formed);
    }
    return n[3] <= n[2] ? List.of(welded) : List.of(formed, welded);
  }

  private static List<NamedShape> pipes(String plain, double[] n) {
    if (n.length != 2) {
      return List.of();
    }
    NamedShape asWritten = shape(Kind.PIPE, 0, n[0], n[1]);
    if (!ASIN_PIPE.matcher(plain).matches()) {
      return List.of(asWritten);
    }
    double diameter =
        DoubleStream.of(PIPE_DIAMETERS).filter(d -> Math.floor(d) == n[0]).findAny().orElse(n[0]);
    return List.of(asWritten, shape(Kind.PIPE, 0, diameter, n[1] / 10));
  }

  private static List<NamedShape> bars(String prefix, double[] n) {
    return switch (prefix + n.length) {
      case "L3" -> List.of(shape(Kind.ANGLE, 0, n[0], n[1], n[2], n[2]));
      case "FB2" -> List.of(shape(Kind.FLAT_BAR, 0, Math.max(n[0], n[1]), Math.min(n[0], n[1])));
      case "RB1" -> List.of(shape(Kind.ROUND_BAR, 0, n[0]));
      default -> List.of();
    };
  }

  /** Proportions that no mill makes betray another unit or another order. */
  private static boolean isPlausible(NamedShape shape) {
    List<Double> s = shape.sizes();
    return switch (shape.kind()) {
      case H -> s.get(1) <= 1.1 * s.get(0) && arePlates(s.subList(2, 4), s.subList(0, 2));
      case BOX, ANGLE -> arePlates(s.subList(2, 4), s.subList(0, 2));
      case PIPE -> arePlates(s.subList(1, 2), s.subList(0, 1));
      case FLAT_BAR, ROUND_BAR -> Collections.min(s) > 0;
    };
  }

  private static boolean arePlates(List<Double> thicknesses, List<Double> sides) {
    return Collections.min(thicknesses) > Collections.max(sides) / 150
        && Collections.max(thicknesses) <= Collections.min(sides) / 5;
  }

  private static NamedShape shape(Kind kind, double radius, double... sizes) {
    return new NamedShape(kind, DoubleStream.of(sizes).boxed().toList(), radius);
  }
}
