package org.honegumi.stb.versions;

import static org.honegumi.stb.versions.ColumnCutRaiser.PAIR;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.versions.Bars.Kind;

/**
 * Counts the bars in one cross-section of a 2.1 column.
 *
 * @param part the element of 2.0 that takes the bars
 * @param covers takes what 2.0 keeps in the arrangement
 */
record ColumnCutLowerer(XmlElement part, XmlElement covers) {
  private static final String RECT = "StbSecBarColumnRectComplex";
  private static final String CIRCLE = "StbSecBarColumnCircleComplex";

  /** False if 2.0 cannot hold these bars. */
  boolean lower(XmlElement cut) {
    boolean isCircle = part.name().contains("Circle");
    if (Bars.addsStructuralBars(cut)) {
      return false;
    }
    if (cut.name().endsWith("Complex")) {
      return isCircle ? complexCircle(cut) : complexRectangle(cut);
    }
    noteSpiral(cut);
    return isCircle ? circle(cut) : rectangle(cut);
  }

  private void noteSpiral(XmlElement hoops) {
    covers.set("isSpiral", Trees.word(hoops, "hoop_type").equals("SPIRAL") ? "true" : null);
  }

  /** Version 2.0 has one number of hoop legs, so it gets the smaller. */
  private boolean circle(XmlElement simple) {
    Trees.copy(simple, covers, Trees.reversed(ColumnCutRaiser.CIRCLE_COVERS));
    Trees.copy(simple, part, Trees.reversed(ColumnCutRaiser.CIRCLE));
    if (Trees.whole(simple, "N_hoop_X") < Trees.whole(simple, "N_hoop_Y")) {
      part.set("N_band", simple.get("N_hoop_X"));
    }
    return true;
  }

  private boolean rectangle(XmlElement simple) {
    Trees.copy(simple, covers, ColumnCutRaiser.COVERS);
    Trees.copy(simple, part, Trees.reversed(ColumnCutRaiser.RECTANGLE));
    Kind main = Kind.of(simple, "_main");
    Kind given = Kind.of(simple, "_sub");
    Kind sub =
        new Kind(
            given.size() == null ? main.size() : given.size(),
            given.grade() == null ? main.grade() : given.grade());
    String axis = Trees.word(simple, "main_direction").equals("Y") ? "X" : "Y";
    int between = Trees.whole(simple, "N_" + axis) - PAIR;
    if (!sub.equals(main) && between > 0) {
      sub.writeTo(part, "_2nd_main")
          .set("N_main_" + axis + "_1st", String.valueOf(PAIR))
          .set("N_2nd_main_" + axis + "_1st", String.valueOf(between));
    }
    String gathered = gathered(simple, "X") + gathered(simple, "Y");
    covers.set("kind_corner", gathered.isEmpty() ? null : "DIR_" + gathered);
    part.set("N_main_total", String.valueOf(ColumnCutRaiser.total(simple)));
    return ColumnCutRaiser.total(simple) > 0;
  }

  private static String gathered(XmlElement simple, String axis) {
    boolean inPairs =
        Trees.whole(simple, "N_start_" + axis) == PAIR
            && Trees.whole(simple, "N_end_" + axis) == PAIR;
    return inPairs ? axis : "";
  }

  private boolean complexCircle(XmlElement complex) {
    List<XmlElement> rings = complex.children(CIRCLE + "Main");
    XmlElement hoops = complex.child(CIRCLE + "Hoop");
    if (hoops == null
        || rings.stream().anyMatch(ring -> Trees.whole(ring, "step") != 1)
        || !countOneKind(rings, "_main")) {
      return false;
    }
    Bars.copyLargest(rings, covers, List.of("distance"))
        .renameAttribute("distance", "center_start_X");
    addHoops(hoops);
    part.set("N_band", String.valueOf(PAIR + Math.min(ties(hoops, 0), ties(hoops, 90))));
    return addCore(complex.children(CIRCLE + "Axial"));
  }

  private static long ties(XmlElement hoops, double angle) {
    return hoops.elements().stream()
        .filter(tie -> Trees.number(tie, "angle") % 180 == angle)
        .count();
  }

  private void addHoops(XmlElement hoops) {
    Kind.of(hoops, "").writeTo(part, "_band").set("pitch_band", hoops.get("pitch"));
    noteSpiral(hoops);
  }

  private boolean addCore(List<XmlElement> groups) {
    return groups.isEmpty() || countOneKind(groups, "_axial");
  }

  private boolean countOneKind(List<XmlElement> groups, String suffix) {
    List<Kind> kinds = groups.stream().map(group -> Kind.of(group, "")).distinct().toList();
    int count = groups.stream().mapToInt(group -> group.elements().size()).sum();
    kinds.forEach(kind -> kind.writeTo(part, suffix).set("N" + suffix, String.valueOf(count)));
    return kinds.size() == 1;
  }

  private boolean complexRectangle(XmlElement complex) {
    Map<String, XmlElement> faces =
        Trees.byPosition(complex.children(RECT + "Main"), ChangeRule.expand("{START,END}{X,Y}"));
    XmlElement hoops = complex.child(RECT + "Hoop");
    // The corner bars come first, and are the first kind.
    List<Kind> kinds =
        complex.select(RECT + "Main", RECT + "MainLine").stream()
            .sorted(
                Comparator.<XmlElement>comparingInt(line -> Trees.whole(line, "step"))
                    .thenComparingDouble(ColumnCutLowerer::firstPlace))
            .map(line -> Kind.of(line, ""))
            .distinct()
            .toList();
    if (faces == null || faces.size() < 4 || hoops == null || kinds.size() > 2) {
      return false;
    }
    for (int i = 0; i < kinds.size(); i++) {
      kinds.get(i).writeTo(part, i == 0 ? "_main" : "_2nd_main");
    }
    addHoops(hoops);
    for (String axis : List.of("X", "Y")) {
      String across = axis.equals("X") ? "Y" : "X";
      XmlElement start = Objects.requireNonNull(faces.get("START" + across));
      XmlElement end = Objects.requireNonNull(faces.get("END" + across));
      Map<String, Integer> counts = counts(start, axis, kinds);
      if (!counts.equals(counts(end, axis, kinds))
          || !counts.containsKey("N_main_" + axis + "_1st")
          || counts.containsKey("")) {
        return false;
      }
      counts.forEach((name, count) -> part.set(name, String.valueOf(count)));
      int legs = hoops.children(RECT + "HoopLoc" + axis).size();
      part.set("N_band_direction_" + axis, String.valueOf(legs));
      addCentres(start, "start_" + across);
      addCentres(end, "end_" + across);
    }
    part.set("N_main_total", complex.get("N_mainBar"));
    return addCore(complex.children(RECT + "Axial"));
  }

  private static double firstPlace(XmlElement line) {
    return line.elements().stream().mapToDouble(at -> Trees.number(at, "distance")).min().orElse(0);
  }

  /** By their names in 2.0; a third layer has the empty name. */
  private static Map<String, Integer> counts(XmlElement face, String axis, List<Kind> kinds) {
    Map<String, Integer> counts = new TreeMap<>();
    for (XmlElement line : face.children(RECT + "MainLine")) {
      String kind = kinds.indexOf(Kind.of(line, "")) == 0 ? "N_main_" : "N_2nd_main_";
      String name =
          switch (Trees.whole(line, "step")) {
            case 1 -> kind + axis + "_1st";
            case 2 -> kind + axis + "_2nd";
            default -> "";
          };
      counts.merge(name, line.elements().size(), Integer::sum);
    }
    return counts;
  }

  private void addCentres(XmlElement face, String side) {
    Map<Integer, Double> depths = new HashMap<>();
    for (XmlElement line : face.children(RECT + "MainLine")) {
      depths.merge(Trees.whole(line, "step"), Trees.number(line, "distance"), Math::max);
    }
    double first = depths.getOrDefault(1, 0.0);
    if (first > BeamFigures.NEGLIGIBLE) {
      covers.set("center_" + side, Trees.millimetres(first));
    }
    double interval = depths.getOrDefault(2, 0.0) - first;
    if (interval > Math.max(BeamFigures.NEGLIGIBLE, Trees.number(covers, "center_interval"))) {
      covers.set("center_interval", Trees.millimetres(interval));
    }
  }
}
