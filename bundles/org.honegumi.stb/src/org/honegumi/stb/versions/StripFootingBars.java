package org.honegumi.stb.versions;

import java.util.List;
import java.util.Map;
import org.honegumi.core.xml.XmlElement;

/** Bars of continuous footings, whose main bars 2.1 divides into those at the base and the tip. */
final class StripFootingBars implements Conversion {
  private static final String ARRANGEMENT = "StbSecBarArrangementFoundation_RC";
  private static final String BARS = "StbSecBarFoundation_RC_Continuous";
  private static final List<String> NEW_POSITIONS =
      ChangeRule.expand("{{MAIN_BASE,MAIN_TIP,TRANSVERSE}_{TOP,BOTTOM},HORIZONTAL}");

  /** In mm: the length of footing over which main bars are counted, as a section has none. */
  private static final double METRE = 1000;

  @Override
  public void raise(XmlElement root, Findings findings) {
    for (XmlElement section : Trees.sections(root, "StbSecFoundation_RC")) {
      for (XmlElement old : section.children(ARRANGEMENT)) {
        List<XmlElement> parts = old.children(BARS);
        boolean lacksSome = parts.stream().anyMatch(bars -> !bars.has("N") || !bars.has("pitch"));
        if (!parts.stream().allMatch(bars -> raise(bars, section))) {
          Bars.leaveOut("stb.bars-unclear", section, old, findings);
        } else if (lacksSome) {
          findings.warn("stb.bars-completed", section);
        }
      }
    }
  }

  /** The schema of 2.1.0 wants both a number and a pitch. False if one does not give the other. */
  private static boolean raise(XmlElement bars, XmlElement section) {
    String position = Trees.word(bars, "pos");
    boolean isMain = position.startsWith("MAIN_");
    double spread = isMain ? METRE : size(section, position);
    if (isMain) {
      bars.set("pos", position.replace("MAIN_", "MAIN_BASE_"));
    }
    double pitch = Trees.number(bars, "pitch");
    double share = spread / Trees.whole(bars, "N");
    if (Bars.isNone(bars, "N") && pitch > 0 && spread > 0) {
      bars.set("N", String.valueOf(Math.max(1, (int) (spread / pitch))));
    } else if (Bars.isNone(bars, "pitch") && !isMain && share >= 1 && share <= spread) {
      bars.set("pitch", String.valueOf((long) Math.ceil(share)));
    }
    return bars.has("N") && bars.has("pitch");
  }

  /** What bars are spread over: side bars over the depth of the edge, others over the width. */
  private static double size(XmlElement section, String position) {
    String name = position.equals("HORIZONTAL") ? "depth_tip" : "width";
    return section.select("StbSecFigureFoundation_RC", "StbSecFoundation_RC_Continuous").stream()
        .mapToDouble(figure -> Trees.number(figure, name))
        .findFirst()
        .orElse(0);
  }

  @Override
  public void lower(XmlElement root) {
    for (XmlElement section : Trees.sections(root, "StbSecFoundation_RC")) {
      for (XmlElement newer : section.children(ARRANGEMENT)) {
        if (newer.child(BARS) != null && !mergeMainBars(newer)) {
          section.children().remove(newer);
        }
      }
    }
  }

  /** False if the main bars change on their way to the tip. */
  private static boolean mergeMainBars(XmlElement newer) {
    Map<String, XmlElement> at = Trees.byPosition(newer.children(BARS), NEW_POSITIONS);
    if (at == null) {
      return false;
    }
    for (String face : List.of("TOP", "BOTTOM")) {
      XmlElement base = at.get("MAIN_BASE_" + face);
      XmlElement tip = at.get("MAIN_TIP_" + face);
      boolean runsThrough =
          tip == null
              ? base == null || !base.has("length")
              : base != null && Bars.areAlike(base, tip);
      if (!runsThrough) {
        return false;
      }
      newer.children().remove(tip);
      if (base != null) {
        base.set("pos", "MAIN_" + face);
      }
    }
    return newer.children(BARS).size() >= 2;
  }
}
