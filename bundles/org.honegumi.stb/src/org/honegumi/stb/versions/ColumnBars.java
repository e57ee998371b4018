package org.honegumi.stb.versions;

import java.util.List;
import org.honegumi.core.xml.XmlElement;

/**
 * Bars of rectangular columns with one layer of one kind, the same from foot to head. Others are
 * left to the residue.
 */
final class ColumnBars implements Conversion {
  private static final List<String> STRUCTURES = List.of("RC", "SRC");
  private static final List<String> COVERS =
      ChangeRule.expand("{{depth_cover,center}_{start,end}_{X,Y},interval,center_interval}");
  private static final List<String> SPACERS = ChangeRule.expand("{D,strength,pitch}_bar_spacing");
  private static final List<String> BARS =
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

  @Override
  public void raise(XmlElement root, Findings findings) {
    for (String structure : STRUCTURES) {
      for (XmlElement section : Trees.sections(root, "StbSecColumn_" + structure)) {
        for (XmlElement old : section.children("StbSecBarArrangementColumn_" + structure)) {
          XmlElement bars = old.child("StbSecBarColumn_" + structure + "_RectSame");
          if (bars != null && old.elements().size() == 1 && isOneLayer(old, bars)) {
            Trees.replace(section, old, List.of(raise(old, bars)));
          } else {
            findings.leftOut(old);
            section.children().remove(old);
          }
        }
      }
    }
  }

  private static boolean isOneLayer(XmlElement old, XmlElement bars) {
    return List.of("", "NONE").contains(Trees.word(old, "kind_corner"))
        && bars.attributeNames().stream()
            .noneMatch(name -> name.matches("N_.*2nd.*") && !BeamBars.isNone(bars, name));
  }

  private static XmlElement raise(XmlElement old, XmlElement bars) {
    XmlElement simple = Trees.copy(old, bars.derive("StbSecBarColumnRectSameSimple"), COVERS);
    Trees.copy(bars, simple, BARS)
        .set("hoop_type", Trees.isTrue(old, "isSpiral") ? "SPIRAL" : null);
    XmlElement same = Trees.copy(bars, bars.derive("StbSecBarColumnRectSame"), SPACERS);
    return old.derive(old.name()).add(same.add(simple));
  }

  @Override
  public void lower(XmlElement root) {
    for (String structure : STRUCTURES) {
      for (XmlElement section : Trees.sections(root, "StbSecColumn_" + structure)) {
        for (XmlElement newer : section.children("StbSecBarArrangementColumn_" + structure)) {
          List<XmlElement> lowered =
              newer.select("StbSecBarColumnRectSame", "StbSecBarColumnRectSameSimple").stream()
                  .filter(simple -> !simple.has("D_sub"))
                  .limit(1)
                  .map(simple -> lower(newer, simple, structure))
                  .toList();
          Trees.replace(section, newer, lowered);
        }
      }
    }
  }

  private static XmlElement lower(XmlElement newer, XmlElement simple, String structure) {
    XmlElement bars = simple.derive("StbSecBarColumn_" + structure + "_RectSame");
    Trees.copy(simple, bars, Trees.reversed(BARS));
    Trees.copy(newer.children("StbSecBarColumnRectSame").getFirst(), bars, SPACERS);
    // The four corner bars are counted on two faces each.
    int total = 2 * (Trees.whole(simple, "N_X") + Trees.whole(simple, "N_Y")) - 4;
    bars.set("N_main_total", String.valueOf(total));
    return Trees.copy(simple, newer.derive(newer.name()), COVERS)
        .set("isSpiral", Trees.word(simple, "hoop_type").equals("SPIRAL") ? "true" : null)
        .add(bars);
  }
}
