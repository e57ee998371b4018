package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.honegumi.core.xml.XmlElement;

/** Bars of walls that differ inside and out: a flat list in 2.0, layers with zones in 2.1. */
final class WallBars implements Conversion {
  private static final String ARRANGEMENT = "StbSecBarArrangementWall_RC";
  private static final String PREFIX = "StbSecBarWall_RC_";
  private static final String LAYER = PREFIX + "InsideAndOutside";
  private static final List<String> SIDES =
      List.of("VERTICAL_OUTSIDE", "VERTICAL_INSIDE", "HORIZONTAL_OUTSIDE", "HORIZONTAL_INSIDE");
  private static final List<String> OLD_ZONES = List.of("TOP_START", "MIDDLE", "BOTTOM_END");
  private static final List<String> NEW_ZONES = List.of("TopStart", "Middle", "BottomEnd");

  @Override
  public void raise(XmlElement root, Findings findings) {
    for (XmlElement section : Trees.sections(root, "StbSecWall_RC")) {
      for (XmlElement old : section.children(ARRANGEMENT)) {
        if (!convertLayers(old, WallBars::raise)) {
          Bars.leaveOut("stb.bars-unclear", section, old, findings);
        }
      }
    }
  }

  @Override
  public void lower(XmlElement root) {
    for (XmlElement section : Trees.sections(root, "StbSecWall_RC")) {
      for (XmlElement newer : section.children(ARRANGEMENT)) {
        if (!convertLayers(newer, WallBars::lower)) {
          section.children().remove(newer);
        }
      }
    }
  }

  /** False if there are layers, and the conversion gives nothing for them. */
  private static boolean convertLayers(
      XmlElement arrangement, Function<List<XmlElement>, List<XmlElement>> conversion) {
    List<XmlElement> layers = arrangement.children(LAYER);
    if (layers.isEmpty()) {
      return true;
    }
    List<XmlElement> converted = conversion.apply(layers);
    arrangement.children().removeAll(layers);
    return arrangement.children().addAll(0, converted);
  }

  private static List<XmlElement> raise(List<XmlElement> parts) {
    List<XmlElement> layers = new ArrayList<>();
    int used = 0;
    for (String side : SIDES) {
      List<XmlElement> own = where(parts, "pos", side);
      if (own.isEmpty()) {
        return List.of();
      }
      XmlElement layer = own.getFirst().derive(LAYER).set("pos", side).set("pos2", "1");
      if (own.size() == 1 && List.of("", "ALL").contains(Trees.word(own.getFirst(), "pos2"))) {
        layer.add(Bars.at(own.getFirst(), PREFIX + "All", null));
      }
      for (int i = 0; i < OLD_ZONES.size(); i++) {
        String name = PREFIX + NEW_ZONES.get(i);
        where(own, "pos2", OLD_ZONES.get(i)).stream()
            .limit(1)
            .forEach(zone -> layer.add(Bars.at(zone, name, null)));
      }
      used += layer.children().size();
      layers.add(layer);
    }
    return used == parts.size() ? layers : List.of();
  }

  private static List<XmlElement> where(List<XmlElement> parts, String attribute, String word) {
    return parts.stream().filter(part -> Trees.word(part, attribute).equals(word)).toList();
  }

  /** Version 2.0 has one layer a side, and gives all sides in three zones or none. */
  private static List<XmlElement> lower(List<XmlElement> layers) {
    Map<String, XmlElement> at = Trees.byPosition(layers, SIDES);
    if (at == null
        || at.size() < SIDES.size()
        || layers.stream().anyMatch(layer -> Trees.whole(layer, "pos2") != 1)) {
      return List.of();
    }
    boolean isEven = layers.stream().allMatch(layer -> layer.child(PREFIX + "All") != null);
    List<XmlElement> parts = new ArrayList<>();
    for (String side : SIDES) {
      XmlElement layer = Objects.requireNonNull(at.get(side));
      XmlElement all = layer.child(PREFIX + "All");
      for (int i = 0; i < (isEven ? 1 : NEW_ZONES.size()); i++) {
        XmlElement zone = all == null ? layer.child(PREFIX + NEW_ZONES.get(i)) : all;
        if (zone == null) {
          return List.of();
        }
        XmlElement part = zone.derive(LAYER).set("pos", side);
        parts.add(
            Trees.copy(zone, part.set("pos2", isEven ? null : OLD_ZONES.get(i)), Bars.PITCHED));
      }
    }
    return parts;
  }
}
