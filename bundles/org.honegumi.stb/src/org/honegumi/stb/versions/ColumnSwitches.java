package org.honegumi.stb.versions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.honegumi.core.xml.XmlElement;

/** Where the steel of a column changes: at its joints in 2.0, at its switch heights in 2.1. */
final class ColumnSwitches implements Conversion {
  private static final String BOTTOM = "steel_switch_height_bottom";

  /** So the schema spells it. */
  private static final String TOP = "steel_switch_heigth_top";

  @Override
  public void raise(XmlElement root, Findings findings) {
    MemberLines lines = new MemberLines(root);
    forEachSteppedColumn(
        root,
        (column, shapes) -> {
          double bottom = findings.length(column, "joint_bottom");
          double top = findings.length(column, "joint_top");
          if (shapes == 2 && bottom == 0 && top > 0) {
            bottom = lines.of(column, "bottom", "top").map(line -> line.length() - top).orElse(0.0);
          }
          if (bottom >= BeamFigures.NEGLIGIBLE) {
            column.set(BOTTOM, Trees.millimetres(bottom));
          }
          if (shapes == 3 && top >= BeamFigures.NEGLIGIBLE) {
            column.set(TOP, Trees.millimetres(top));
          }
        });
  }

  @Override
  public void lower(XmlElement root) {
    forEachSteppedColumn(
        root,
        (column, _) ->
            Trees.copy(column, column, List.of(BOTTOM + "=joint_bottom", TOP + "=joint_top")));
  }

  /** Visits each column or post that has two or three shapes, with their number. */
  private static void forEachSteppedColumn(XmlElement root, ObjIntConsumer<XmlElement> visitor) {
    Map<String, Integer> shapes = new HashMap<>();
    for (String structure : List.of("S", "SRC", "CFT")) {
      String figure = "StbSecSteelFigureColumn_" + structure;
      String part = "StbSecSteelColumn_" + structure;
      for (XmlElement section : Trees.sections(root, "StbSecColumn_" + structure)) {
        String key = structure + Trees.whole(section, "id");
        if (!section.select(figure, part + "_NotSame").isEmpty()) {
          shapes.put(key, 2);
        } else if (!section.select(figure, part + "_ThreeTypes").isEmpty()) {
          shapes.put(key, 3);
        }
      }
    }
    for (String kind : List.of("StbColumn", "StbPost")) {
      for (XmlElement column : Trees.members(root, kind)) {
        Integer count =
            shapes.get(Trees.word(column, "kind_structure") + Trees.whole(column, "id_section"));
        if (count != null) {
          visitor.accept(column, count);
        }
      }
    }
  }
}
