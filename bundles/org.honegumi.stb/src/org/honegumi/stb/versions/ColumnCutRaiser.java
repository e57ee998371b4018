package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.versions.Bars.Kind;

/**
 * Turns the bars in a column's cross-sections into elements of 2.1 that are named {@code Simple} or
 * {@code Complex}, for {@link ColumnBars} to complete.
 *
 * @param old the arrangement of 2.0, which holds the covers
 */
record ColumnCutRaiser(XmlElement section, XmlElement old, XmlElement defaults, Findings findings) {
  static final List<String> COVERS =
      ChangeRule.expand("{{depth_cover,center}_{start,end}_{X,Y},interval,center_interval}");
  static final List<String> CIRCLE_COVERS =
      List.of("depth_cover_start_X=depth_cover", "center_start_X=center");
  static final List<String> RECTANGLE =
      List.of(
          "D_main",
          "strength_main",
          "N_main_X_1st=N_X",
          "N_main_Y_1st=N_Y",
          "D_band=D_hoop",
          "strength_band=strength_hoop",
          "N_band_direction_X=N_hoop_X",
          "N_band_direction_Y=N_hoop_Y",
          "pitch_band=pitch_hoop",
          "D_axial",
          "strength_axial",
          "N_axial");
  static final List<String> CIRCLE =
      List.of(
          "D_main",
          "strength_main",
          "N_main",
          "D_band=D_hoop",
          "strength_band=strength_hoop",
          "N_band=N_hoop_X",
          "N_band=N_hoop_Y",
          "pitch_band=pitch_hoop",
          "D_axial",
          "strength_axial",
          "N_axial");

  /** The bars at the two ends of a face, and those in a group at a corner. */
  static final int PAIR = 2;

  private static final List<String> COUNTS =
      ChangeRule.expand("{pos,N_main_total,{D,strength}_2nd_main,N_{,2nd_}main_{X,Y}_{1st,2nd}}");

  /** One for each part; none if the counts make no layout. */
  List<XmlElement> raise(List<XmlElement> parts) {
    boolean isCircle = parts.getFirst().name().contains("Circle");
    List<XmlElement> cuts;
    if (isCircle) {
      cuts = parts.stream().map(part -> simple(part, CIRCLE_COVERS, CIRCLE)).toList();
    } else if (parts.stream().allMatch(ColumnCutRaiser::isSimple)) {
      cuts = parts.stream().map(this::rectangle).toList();
    } else {
      cuts = parts.stream().flatMap(part -> new ColumnLayout(this, part).place().stream()).toList();
    }
    if (cuts.size() < parts.size()) {
      return List.of();
    }
    List<String> used = new ArrayList<>(COVERS);
    used.addAll(List.of("kind_corner", "isSpiral"));
    used.addAll(COUNTS);
    used.addAll(Bars.SPACERS);
    (isCircle ? CIRCLE : RECTANGLE).forEach(pair -> used.add(ChangeRule.left(pair)));
    Bars.noteUnused(old, used, findings);
    parts.forEach(part -> Bars.noteUnused(part, used, findings));
    return cuts;
  }

  /** Whether the bars along an axis gather at the corners. */
  boolean gathers(String axis) {
    String corner = Trees.word(old, "kind_corner");
    return corner.startsWith("DIR_") && corner.contains(axis);
  }

  XmlElement withHoopType(XmlElement element) {
    return element.set("hoop_type", Trees.isTrue(old, "isSpiral") ? "SPIRAL" : null);
  }

  /** One layer, with a second kind at most between the corners of two opposite faces. */
  private static boolean isSimple(XmlElement part) {
    List<String> more =
        COUNTS.stream()
            .filter(name -> name.matches("N_.*2nd.*") && !Bars.isNone(part, name))
            .toList();
    if (more.size() != 1) {
      return more.isEmpty();
    }
    // An absent strength_sub would mean the main grade, and not that of the file's list.
    return more.getFirst().matches("N_2nd_main_._1st")
        && Trees.whole(part, more.getFirst()) > 0
        && Trees.whole(part, more.getFirst().replace("2nd_", "")) == PAIR
        && (Kind.secondOf(part).grade() != null || Kind.of(part, "_main").grade() == null);
  }

  private XmlElement simple(XmlElement part, List<String> covers, List<String> bars) {
    return withHoopType(Trees.copy(part, Trees.copy(old, part.derive("Simple"), covers), bars));
  }

  private XmlElement rectangle(XmlElement part) {
    XmlElement simple = simple(part, COVERS, RECTANGLE);
    for (String axis : List.of("X", "Y")) {
      int second = Trees.whole(part, "N_2nd_main_" + axis + "_1st");
      if (second > 0) {
        Kind.secondOf(part)
            .writeTo(simple, "_sub")
            .set("main_direction", axis.equals("X") ? "Y" : "X")
            .set("N_" + axis, String.valueOf((long) PAIR + second));
      }
      if (gathers(axis) && Trees.whole(simple, "N_" + axis) >= 2 * PAIR) {
        simple.set("N_start_" + axis, String.valueOf(PAIR));
        simple.set("N_end_" + axis, String.valueOf(PAIR));
      }
    }
    if (!Bars.isNone(part, "N_main_total") && total(simple) != Trees.whole(part, "N_main_total")) {
      String given = Objects.toString(part.get("N_main_total"));
      findings.warn("stb.bar-total", section, given, total(simple));
    }
    return simple;
  }

  /** The four corner bars are counted on two faces each. */
  static long total(XmlElement simple) {
    return 2L * Trees.whole(simple, "N_X") + 2L * Trees.whole(simple, "N_Y") - 4;
  }
}
