package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.honegumi.core.xml.XmlElement;

/**
 * Openings. In 2.0 an opening has its size, and slabs and walls list their openings. In 2.1 the
 * size is the section's, and an opening names its one member.
 */
final class Openings implements Conversion {
  private record Use(String kind, XmlElement member) {}

  private record Sized(int section, String width, String height) {}

  private static final Map<String, String> KINDS = Map.of("SLAB", "StbSlab", "WALL", "StbWall");
  private static final List<String> SIZE = List.of("length_X", "length_Y");
  private static final String SECTION = "StbSecOpen_RC";

  @Override
  public void raise(XmlElement root, Findings findings) {
    List<XmlElement> openings = Trees.members(root, "StbOpen");
    Map<Integer, Set<Use>> uses = takeUses(root, Trees.byId(openings).keySet(), findings);
    SizedSections sections = new SizedSections(root, findings);
    List<XmlElement> arrangements = new ArrayList<>();
    int lastId = Trees.highestId(openings);
    for (XmlElement opening : openings) {
      List<Use> own = List.copyOf(uses.getOrDefault(Trees.whole(opening, "id"), Set.of()));
      if (own.isEmpty()) {
        findings.warn("stb.unused-opening", opening);
      }
      for (int i = 0; i < own.size(); i++) {
        XmlElement arrangement = opening.copy().rename("StbOpenArrangement");
        if (i > 0) {
          arrangement.set("id", String.valueOf(++lastId)).remove("guid");
        }
        SIZE.forEach(arrangement::remove);
        arrangements.add(
            arrangement
                .set("id_section", sections.idFor(opening))
                .set("kind_member", own.get(i).kind())
                .set("id_member", own.get(i).member().get("id")));
      }
    }
    sections.dropUnsized();
    root.select("StbModel", "StbMembers")
        .forEach(members -> members.children().removeIf(child -> child.is("StbOpens")));
    if (!arrangements.isEmpty()) {
      Trees.ensure(root, "StbModel", "StbMembers", "StbOpenArrangements")
          .children()
          .addAll(arrangements);
    }
  }

  private static Map<Integer, Set<Use>> takeUses(
      XmlElement root, Set<Integer> openings, Findings findings) {
    Map<Integer, Set<Use>> uses = new HashMap<>();
    for (String kind : List.of("SLAB", "WALL")) {
      for (XmlElement member : Trees.members(root, KINDS.get(kind))) {
        for (XmlElement mention : member.select("StbOpenIdList", "StbOpenId")) {
          int id = Trees.whole(mention, "id");
          if (!openings.contains(id)) {
            findings.error("stb.missing-opening", member, Trees.word(mention, "id"));
          }
          uses.computeIfAbsent(id, _ -> new LinkedHashSet<>()).add(new Use(kind, member));
        }
        member.children().removeIf(child -> child.is("StbOpenIdList"));
      }
    }
    return uses;
  }

  /** Gives each pair of a section and a size a section of its own. */
  private static final class SizedSections {
    private final XmlElement root;
    private final Findings findings;
    private final List<XmlElement> given;
    private final Map<Integer, XmlElement> byId;
    private final Map<Sized, XmlElement> sized = new HashMap<>();
    private int lastId;

    SizedSections(XmlElement root, Findings findings) {
      this.root = root;
      this.findings = findings;
      given = Trees.sections(root, SECTION);
      byId = Trees.byId(given);
      lastId = Trees.highestId(given);
    }

    String idFor(XmlElement opening) {
      Sized key =
          new Sized(
              Trees.whole(opening, "id_section"),
              Trees.word(opening, "length_X"),
              Trees.word(opening, "length_Y"));
      return String.valueOf(sized.computeIfAbsent(key, _ -> create(key, opening)).get("id"));
    }

    private XmlElement create(Sized key, XmlElement opening) {
      XmlElement section = byId.get(key.section());
      if (section == null && key.section() != 0) {
        findings.warn("stb.missing-opening-section", opening, key.section());
      }
      if (section == null || section.has("length_X")) {
        // No origin: this is not the section that it copies, whose id was edited.
        section = section == null ? opening.derive(SECTION) : section.copyAt(opening.line());
        section.set("id", String.valueOf(++lastId)).remove("guid");
        // The table of changes puts it in its place.
        Trees.ensure(root, "StbModel", "StbSections").add(section);
      }
      for (String size : SIZE) {
        section.set(size, opening.get(size));
      }
      return section;
    }

    void dropUnsized() {
      Set<XmlElement> unsized = Collections.newSetFromMap(new IdentityHashMap<>());
      given.stream().filter(section -> !section.has("length_X")).forEach(unsized::add);
      unsized.removeAll(Set.copyOf(sized.values()));
      unsized.forEach(findings::leftOut);
      root.select("StbModel", "StbSections")
          .forEach(sections -> sections.children().removeIf(unsized::contains));
    }
  }

  @Override
  public void lower(XmlElement root) {
    Map<Integer, XmlElement> sections = Trees.byId(Trees.sections(root, SECTION));
    Map<String, Map<Integer, XmlElement>> members = new HashMap<>();
    KINDS.forEach((kind, name) -> members.put(kind, Trees.byId(Trees.members(root, name))));
    Map<List<Object>, XmlElement> openings = new LinkedHashMap<>();
    for (XmlElement arrangement : Trees.members(root, "StbOpenArrangement")) {
      XmlElement section = sections.get(Trees.whole(arrangement, "id_section"));
      XmlElement member =
          members
              .getOrDefault(Trees.word(arrangement, "kind_member"), Map.of())
              .get(Trees.whole(arrangement, "id_member"));
      // A member that only carries load has no place in 2.0, and its openings go with it.
      if (section != null
          && member != null
          && !Trees.word(member, "kind_structure").equals("LOAD")) {
        XmlElement opening =
            openings.computeIfAbsent(sameness(arrangement), _ -> opening(arrangement, section));
        if (member.child("StbOpenIdList") == null) {
          member.add(member.derive("StbOpenIdList"));
        }
        XmlElement mention = new XmlElement("StbOpenId").set("id", opening.get("id"));
        member.children("StbOpenIdList").getFirst().add(mention);
      }
    }
    Trees.sections(root, SECTION).forEach(section -> SIZE.forEach(section::remove));
    for (XmlElement parent : root.select("StbModel", "StbMembers")) {
      parent.children().removeIf(child -> child.is("StbOpenArrangements"));
      if (!openings.isEmpty()) {
        XmlElement container = new XmlElement("StbOpens");
        container.children().addAll(openings.values());
        openings.clear();
        parent.add(container);
      }
    }
  }

  /** Arrangements that came from one opening, and still agree, are one opening again. */
  private static List<Object> sameness(XmlElement arrangement) {
    List<Object> key = new ArrayList<>(List.of(arrangement.origin()));
    for (String name : List.of("name", "id_section", "position_X", "position_Y", "rotate")) {
      key.add(String.valueOf(arrangement.get(name)));
    }
    return key;
  }

  private static XmlElement opening(XmlElement arrangement, XmlElement section) {
    XmlElement opening = Trees.copy(section, arrangement.copy().rename("StbOpen"), SIZE);
    opening.remove("kind_member");
    opening.remove("id_member");
    return opening.set("rotate", opening.remove("rotate"));
  }
}
