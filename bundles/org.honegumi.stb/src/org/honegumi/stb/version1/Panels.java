package org.honegumi.stb.version1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.version1.Members.Direction;

/** Slabs and walls: their corners, their offsets and their openings. */
record Panels(Members members, Findings findings) {
  void convert(XmlElement model) {
    Map<String, List<String>> kinds = slabKindsBySection(model);
    for (XmlElement slab : Members.of(model, "StbSlab")) {
      shiftSlab(slab, orderCorners(slab));
      // Version 1 calls every slab RC, whatever its section is.
      List<String> possible = kinds.getOrDefault(Values.id(slab, "id_section"), List.of());
      if (possible.size() == 1) {
        slab.set("kind_structure", possible.getFirst());
      } else if (possible.size() > 1) {
        String kind = Values.word(slab, "kind_structure");
        findings.warn("stb.v1-assumed", slab, "", "kind_structure", kind.isEmpty() ? "RC" : kind);
      }
    }
    Members.of(model, "StbWall").forEach(wall -> shiftWall(wall, orderCorners(wall)));
    gatherOpenings(model);
  }

  private static Map<String, List<String>> slabKindsBySection(XmlElement model) {
    Map<String, List<String>> kinds = new HashMap<>();
    Map.of("StbSecSlab_RC", "RC", "StbSecSlab_Deck", "DECK", "StbSecSlab_Precast", "PRECAST")
        .forEach(
            (name, kind) ->
                model.select("StbSections", name).stream()
                    .map(section -> Values.id(section, "id"))
                    .distinct()
                    .forEach(id -> kinds.computeIfAbsent(id, _ -> new ArrayList<>()).add(kind)));
    return kinds;
  }

  private List<String> orderCorners(XmlElement panel) {
    XmlElement list = panel.child("StbNodeid_List");
    if (list == null) {
      return List.of();
    }
    List<String> corners = new ArrayList<>();
    for (XmlElement corner : list.children("StbNodeid")) {
      if (Numbers.whole(Values.text(corner, "id")) == null) {
        findings.error("stb.v1-bad-value", corner, "id", Values.text(corner, "id"));
        continue;
      }
      corners.add(Values.id(corner, "id"));
      if (corner.attributeNames().size() == 1 && corner.children().isEmpty()) {
        list.children().remove(corner);
      }
    }
    list.rename("StbNodeIdOrder").setText(String.join(" ", corners));
    return corners;
  }

  /** The offsets of 1.x name no node: they come in the order of the corners. */
  private void shiftSlab(XmlElement slab, List<String> corners) {
    if (corners.isEmpty() || !findings.isNumber(slab, "level")) {
      return;
    }
    String level = Values.millimetres(Values.number(slab, "level"));
    slab.remove("level");
    XmlElement list = slab.child("StbSlabOffset_List");
    if (list == null || list.children("StbSlabOffset").size() != corners.size()) {
      slab.children().removeIf(child -> child == list && child.children().isEmpty());
      addOffsets(slab, corners, List.of("0", "0", level));
      return;
    }
    List<XmlElement> offsets = list.rename("StbSlabOffsetList").children("StbSlabOffset");
    for (int i = 0; i < corners.size(); i++) {
      XmlElement offset = offsets.get(i).set("id_node", corners.get(i));
      // So 1.1 spells them.
      offset.renameAttribute("offset_x", "offset_X");
      offset.renameAttribute("offset_y", "offset_Y");
      if (Values.isPlaceholder(offset.get("offset_Z"))) {
        offset.set("offset_Z", level);
      }
    }
  }

  private void shiftWall(XmlElement wall, List<String> corners) {
    Direction left =
        corners.size() < 2
            ? Direction.NONE
            : members.between(corners.get(0), corners.get(1)).left();
    if (findings.isNumber(wall, "offset") && !left.equals(Direction.NONE)) {
      double offset = Values.number(wall, "offset");
      wall.remove("offset");
      String x = Values.millimetres(offset * left.x());
      addOffsets(wall, corners, List.of(x, Values.millimetres(offset * left.y()), "0"));
    }
  }

  private static void addOffsets(XmlElement panel, List<String> corners, List<String> shift) {
    if (shift.stream().allMatch(Values::isPlaceholder)) {
      return;
    }
    XmlElement list = Values.elementAt(panel, panel.name() + "OffsetList");
    for (String corner : corners) {
      list.add(
          Values.elementAt(panel, panel.name() + "Offset")
              .set("id_node", corner)
              .set("offset_X", shift.get(0))
              .set("offset_Y", shift.get(1))
              .set("offset_Z", shift.get(2)));
    }
    panel.add(list);
  }

  /** An opening lies within its panel in 1.x, so two panels may use one id for theirs. */
  private void gatherOpenings(XmlElement model) {
    List<XmlElement> panels = Members.of(model, "StbSlab", "StbWall");
    List<XmlElement> all = new ArrayList<>();
    for (XmlElement panel : panels) {
      for (XmlElement wrapper : panel.children("StbOpens")) {
        panel.children().remove(wrapper);
        wrapper.children().forEach(panel::add);
      }
      all.addAll(panel.children("StbOpen"));
    }
    if (all.isEmpty()) {
      return;
    }
    long highest = all.stream().mapToInt(open -> (int) Values.number(open, "id")).max().orElse(0);
    Set<String> taken = new HashSet<>();
    XmlElement openings = Values.elementAt(all.getFirst(), "StbOpens");
    for (XmlElement open : all) {
      if (Values.isPlaceholder(open.get("id")) || !taken.add(Values.id(open, "id"))) {
        findings.warn("stb.v1-opening-renumbered", open, "", ++highest);
        open.set("id", String.valueOf(highest));
      }
      openings.add(open);
    }
    panels.forEach(Panels::listOpenings);
    model.children("StbMembers").getFirst().add(openings);
  }

  private static void listOpenings(XmlElement panel) {
    XmlElement list = Values.elementAt(panel, "StbOpenIdList");
    for (XmlElement open : panel.children("StbOpen")) {
      list.add(Values.elementAt(open, "StbOpenId").set("id", open.get("id")));
    }
    if (panel.children().removeIf(child -> child.is("StbOpen"))) {
      panel.add(list);
    }
  }
}
