package org.honegumi.benchmarks;

import static org.honegumi.benchmarks.Elements.addTo;
import static org.honegumi.benchmarks.Elements.idOf;
import static org.honegumi.benchmarks.Elements.with;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.honegumi.core.xml.XmlElement;

/** The sections of a generated building, in the form of 2.0, each made when it is first named. */
final class GeneratedSections {
  private static final List<String> KINDS =
      List.of(
          "StbSecColumn_RC",
          "StbSecBeam_RC",
          "StbSecBeam_S",
          "StbSecSlab_RC",
          "StbSecWall_RC",
          "StbSecOpen_RC");
  private static final String SHAPE = "H-400x200x8x13";

  private final Elements elements;
  private final XmlElement all = new XmlElement("StbSections");
  private final Map<String, String> ids = new HashMap<>();

  GeneratedSections(Elements elements) {
    this.elements = elements;
  }

  /** The id of a column's section. The variant decides the size. */
  String column(String name, int variant) {
    return section(
        "StbSecColumn_RC",
        name,
        section -> {
          int width = 700 + 50 * (variant % 5);
          addTo(
              addTo(section, "StbSecFigureColumn_RC"),
              "StbSecColumn_RC_Rect",
              "width_X",
              width,
              "width_Y",
              width);
          XmlElement bars = addTo(section, "StbSecBarArrangementColumn_RC");
          for (String side : List.of("start_X", "end_X", "start_Y", "end_Y")) {
            bars.set("depth_cover_" + side, "40.0");
          }
          XmlElement same =
              addTo(bars, "StbSecBarColumn_RC_RectSame", "D_main", "D25", "D_band", "D13");
          with(same, "strength_main", "SD345", "strength_band", "SD295");
          with(same, "N_main_X_1st", 5, "N_main_Y_1st", 5, "N_main_total", 16);
          with(same, "pitch_band", "100.0", "N_band_direction_X", 2, "N_band_direction_Y", 2);
        });
  }

  /** Every other variant has more bars at its ends than in its middle. */
  String girder(String name, int variant) {
    return section(
        "StbSecBeam_RC",
        name,
        section -> {
          int depth = 700 + 50 * (variant % 5);
          addTo(
              addTo(section, "StbSecFigureBeam_RC"),
              "StbSecBeam_RC_Straight",
              "width",
              450,
              "depth",
              depth);
          XmlElement bars = addTo(section, "StbSecBarArrangementBeam_RC");
          with(bars, "depth_cover_top", "40.0", "depth_cover_bottom", "40.0");
          if (variant % 2 == 0) {
            girderBars(addTo(bars, "StbSecBarBeam_RC_Same"), 4);
          } else {
            for (String place : List.of("START", "CENTER", "END")) {
              girderBars(
                  addTo(bars, "StbSecBarBeam_RC_ThreeTypes", "pos", place),
                  place.equals("CENTER") ? 3 : 5);
            }
          }
        });
  }

  private static void girderBars(XmlElement bars, int top) {
    with(bars, "D_main", "D25", "D_stirrup", "D13", "strength_main", "SD345");
    with(bars, "N_main_top_1st", top, "N_main_bottom_1st", 4);
    with(bars, "N_stirrup", 2, "pitch_stirrup", "200.0");
  }

  String beam() {
    return section(
        "StbSecBeam_S",
        "B1",
        section -> {
          XmlElement figure = addTo(section.set("kind_beam", "BEAM"), "StbSecSteelFigureBeam_S");
          addTo(figure, "StbSecSteelBeam_S_Straight", "shape", SHAPE, "strength_main", "SS400");
        });
  }

  String slab(String name) {
    return section(
        "StbSecSlab_RC",
        name,
        section -> {
          addTo(addTo(section, "StbSecFigureSlab_RC"), "StbSecSlab_RC_Straight", "depth", 150);
          XmlElement bars = addTo(section, "StbSecBarArrangementSlab_RC");
          for (String place :
              List.of("MAIN_TOP", "MAIN_BOTTOM", "TRANSVERSE_TOP", "TRANSVERSE_BOTTOM")) {
            addTo(bars, "StbSecBarSlab_RC_1Way1", "pos", place, "D", "D13", "pitch", 200);
          }
        });
  }

  String wall(String name) {
    return section(
        "StbSecWall_RC",
        name,
        section -> {
          addTo(addTo(section, "StbSecFigureWall_RC"), "StbSecWall_RC_Straight", "t", 180);
          XmlElement bars = addTo(section, "StbSecBarArrangementWall_RC");
          for (String place : List.of("VERTICAL", "HORIZONTAL")) {
            addTo(bars, "StbSecBarWall_RC_DoubleNet", "pos", place, "D", "D10", "pitch", 200);
          }
        });
  }

  String opening() {
    return section("StbSecOpen_RC", "窓", _ -> {});
  }

  /** Puts the sections in the schema's order, and adds the steel. */
  XmlElement finish() {
    all.children().sort(Comparator.comparingInt(section -> KINDS.indexOf(section.name())));
    XmlElement shape = addTo(addTo(all, "StbSecSteel"), "StbSecRoll-H", "name", SHAPE, "type", "H");
    with(shape, "A", 400, "B", 200, "t1", 8, "t2", 13, "r", 13);
    return all;
  }

  private String section(String kind, String name, Consumer<XmlElement> filler) {
    return ids.computeIfAbsent(
        name,
        _ -> {
          XmlElement section = elements.addIdentified(all, kind, "name", name);
          filler.accept(section);
          return idOf(section);
        });
  }
}
