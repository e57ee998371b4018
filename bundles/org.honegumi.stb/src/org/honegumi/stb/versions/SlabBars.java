package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.honegumi.core.xml.XmlElement;

/** Bars of slabs, decks and precast slabs, where their positions differ between the versions. */
final class SlabBars implements Conversion {
  private static final String ARRANGEMENT = "StbSecBarArrangementSlab";
  private static final String CONVENTIONAL = "StbSecSlab_RC_Conventional";
  private static final List<String> TWO_WAY =
      List.of("SHORT_TOP", "SHORT_BOTTOM", "LONG_TOP", "LONG_BOTTOM");
  private static final List<String> ONE_WAY =
      List.of("MAIN_TOP", "MAIN_BOTTOM", "TRANSVERSE_TOP", "TRANSVERSE_BOTTOM");
  private static final List<String> TOP = List.of("MAIN_TOP", "TRANSVERSE_TOP");
  private static final List<String> FIREPROOFING =
      List.of("D=D_refactory_bar", "strength=strength_refactory_bar");

  @Override
  public void raise(XmlElement root, Findings findings) {
    for (String kind : List.of("_RC", "Deck", "Precast")) {
      for (XmlElement section : Trees.sections(root, "StbSecSlab" + kind)) {
        for (XmlElement old : section.children(ARRANGEMENT + kind)) {
          String prefix = "StbSecBarSlab" + (kind.equals("_RC") ? "_RC_" : kind);
          if (kind.equals("Deck") || old.child("StbSecBarSlabPrecast1Way") != null) {
            raiseTopping(section, old, prefix + "1Way", findings);
          } else if (!spreadTwoWay(old, prefix)) {
            Bars.leaveOut("stb.bars-unclear", section, old, findings);
          } else if (completeStandard(old, prefix + "Standard")) {
            findings.warn("stb.bar-strips", section);
          }
        }
      }
    }
  }

  /** The two-way form of 2.1 has eight positions, but its schema allows four. The standard fits. */
  private static boolean spreadTwoWay(XmlElement old, String prefix) {
    List<XmlElement> parts = old.children(prefix + "2Way");
    if (Trees.byPosition(parts, TWO_WAY) == null) {
      return false;
    }
    for (XmlElement part : parts) {
      Trees.replace(old, part, strips(prefix + "Standard", Trees.word(part, "pos"), part, part));
    }
    return true;
  }

  /** Programs give an even layer for one strip alone. True if other strips took its bars. */
  private static boolean completeStandard(XmlElement old, String name) {
    int before = old.children().size();
    List<String> positions =
        ChangeRule.expand("{SHORT,LONG}_{TOP,BOTTOM}_{COLUMN,MID_{END,CENTER}}");
    Map<String, XmlElement> at = Trees.byPosition(old.children(name), positions);
    for (String layer : TWO_WAY) {
      List<XmlElement> given =
          old.children(name).stream()
              .filter(one -> Trees.word(one, "pos").startsWith(layer))
              .toList();
      if (at == null || given.isEmpty()) {
        continue;
      }
      XmlElement lightest = Collections.min(given, Comparator.comparingDouble(SlabBars::weight));
      old.children()
          .addAll(
              old.children().indexOf(given.getLast()) + 1,
              strips(name, layer, lightest, lightest).stream()
                  .filter(strip -> !at.containsKey(Trees.word(strip, "pos")))
                  .toList());
    }
    return old.children().size() > before;
  }

  /** The strips along the edges have some of both sets, so they get the lighter. */
  private static List<XmlElement> strips(
      String name, String layer, XmlElement end, XmlElement centre) {
    return List.of(
        Bars.at(weight(end) < weight(centre) ? end : centre, name, layer + "_COLUMN"),
        Bars.at(end, name, layer + "_MID_END"),
        Bars.at(centre, name, layer + "_MID_CENTER"));
  }

  private static double weight(XmlElement bars) {
    return Bars.diameters(bars.get("D")).stream().mapToDouble(d -> d * d).average().orElse(0)
        / Trees.number(bars, "pitch");
  }

  /** On a deck or a precast plank 2.1 has top bars alone. */
  private static void raiseTopping(
      XmlElement section, XmlElement old, String name, Findings findings) {
    List<XmlElement> fire =
        old.children(name).stream()
            .filter(bars -> Trees.word(bars, "pos").equals("REFRACTORY"))
            .toList();
    List<XmlElement> rest = old.elements().stream().filter(bars -> !fire.contains(bars)).toList();
    Map<String, XmlElement> at = Trees.byPosition(rest, TOP);
    if (at == null || at.size() < TOP.size() || !rest.getFirst().is(name)) {
      Bars.leaveOut("stb.bars-no-place", section, old, findings);
      return;
    }
    for (XmlElement bars : fire) {
      if (section.is("StbSecSlabDeck")) {
        Trees.copy(bars, old, FIREPROOFING);
        findings.leftOut(bars, List.of("pitch"));
      } else {
        findings.leftOut(bars);
      }
    }
    old.children().removeAll(fire);
  }

  @Override
  public void lower(XmlElement root) {
    for (XmlElement section : Trees.sections(root, "StbSecSlab_RC")) {
      for (XmlElement slab : section.children(CONVENTIONAL)) {
        for (XmlElement newer : slab.children(ARRANGEMENT + "_RC_Conventional")) {
          if (!lowerTwoWay(newer, "StbSecBarSlab_RC_Conventional2Way", "StbSecBarSlab_RC_")) {
            slab.children().remove(newer);
          }
        }
      }
      lowerTruss(section);
    }
    Trees.sections(root, "StbSecSlabDeck").forEach(SlabBars::lowerDeck);
    for (XmlElement section : Trees.sections(root, "StbSecSlabPrecast")) {
      for (XmlElement newer : section.children(ARRANGEMENT + "Precast")) {
        if (!lowerTwoWay(newer, "StbSecBarSlabPrecast2Way", "StbSecBarSlabPrecast")
            || !lowerTopping(newer, "StbSecBarSlabPrecast1Way")) {
          section.children().remove(newer);
        }
      }
    }
  }

  /** A layer that is given for its ends or its centre alone is the same throughout. */
  private static boolean lowerTwoWay(XmlElement newer, String name, String oldPrefix) {
    List<XmlElement> parts = newer.children(name);
    Map<String, XmlElement> at =
        Trees.byPosition(parts, ChangeRule.expand("{SHORT,LONG}_{TOP,BOTTOM}_{END,CENTER}"));
    if (at == null || parts.isEmpty()) {
      return at != null;
    }
    List<XmlElement> even = new ArrayList<>();
    List<XmlElement> standard = new ArrayList<>();
    for (String layer : TWO_WAY) {
      XmlElement end = at.getOrDefault(layer + "_END", at.get(layer + "_CENTER"));
      if (end == null) {
        return false;
      }
      XmlElement centre = at.getOrDefault(layer + "_CENTER", end);
      standard.addAll(strips(oldPrefix + "Standard", layer, end, centre));
      if (Bars.areAlike(end, centre)) {
        even.add(Bars.at(end, oldPrefix + "2Way", layer));
      }
    }
    newer.children().removeAll(parts);
    newer.children().addAll(0, even.size() == TWO_WAY.size() ? even : standard);
    return true;
  }

  /** A welded mesh is the same bars both ways. */
  private static boolean lowerTopping(XmlElement newer, String name) {
    if (newer.child(name) == null) {
      return true;
    }
    for (XmlElement bars : newer.children(name)) {
      if (Trees.word(bars, "pos").equals("MESH")) {
        Trees.replace(newer, bars, TOP.stream().map(pos -> Bars.at(bars, name, pos)).toList());
      }
    }
    Map<String, XmlElement> at = Trees.byPosition(newer.children(name), TOP);
    return at != null && at.size() == TOP.size();
  }

  /** Puts the first product's bars in the section, where {@link SlabProducts} finds them. */
  private static void lowerDeck(XmlElement section) {
    XmlElement product = section.child("StbSecSlabDeckProduct");
    XmlElement newer = product == null ? null : product.child(ARRANGEMENT + "Deck");
    if (newer != null) {
      Objects.requireNonNull(product).children().remove(newer);
      FIREPROOFING.forEach(pair -> newer.remove(ChangeRule.right(pair)));
      if (lowerTopping(newer, "StbSecBarSlabDeck1Way")) {
        section.add(newer);
      }
    }
  }

  /** Likewise for a truss deck that is the only kind of slab in its section. */
  private static void lowerTruss(XmlElement section) {
    List<XmlElement> products = section.select("StbSecSlab_RC_Truss", "StbSecSlab_RC_TrussProduct");
    XmlElement newer =
        products.isEmpty() ? null : products.getFirst().child(ARRANGEMENT + "_RC_Truss");
    if (newer == null || section.child(CONVENTIONAL) != null) {
      return;
    }
    Map<String, XmlElement> at = Trees.byPosition(newer.elements(), ONE_WAY);
    if (at != null
        && at.size() == ONE_WAY.size()
        && at.values().stream().allMatch(bars -> bars.has("pitch"))) {
      XmlElement old = newer.copy().rename(ARRANGEMENT + "_RC");
      old.elements().forEach(bars -> bars.rename("StbSecBarSlab_RC_1Way1"));
      section.add(old);
    }
  }
}
