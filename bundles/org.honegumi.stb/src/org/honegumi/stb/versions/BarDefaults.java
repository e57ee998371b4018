package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.honegumi.core.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * The defaults of covers, web bars and spacers. One that the other version can say for the same
 * members stays a default. Any other is written into the sections that it applies to.
 */
final class BarDefaults implements Conversion {
  private static final String LIST = "StbApplyConditionsList";
  private static final String CONCRETE = "StbApplyConditionList_RC";

  /** The defaults of columns in a tree that this has raised; empty if there are none. */
  static XmlElement ofColumns(XmlElement root) {
    return root.select("StbCommon", LIST, CONCRETE, "StbApply_RC_Column").stream()
        .findFirst()
        .orElse(new XmlElement("StbApply_RC_Column"));
  }

  @Override
  public void raise(XmlElement root, Findings findings) {
    for (XmlElement common : root.children("StbCommon")) {
      for (XmlElement old : common.children(LIST)) {
        XmlElement concrete = old.derive(CONCRETE);
        Map<XmlElement, XmlElement> asGiven = new IdentityHashMap<>();
        BarDefault.ALL.forEach(one -> raise(one, old, concrete, root, asGiven));
        old.elements().forEach(element -> Bars.noteUnused(element, used(element), findings));
        Trees.sort(concrete, Trees.schemaOrder(concrete));
        Trees.replace(
            common,
            old,
            concrete.children().isEmpty() ? List.of() : List.of(old.derive(LIST).add(concrete)));
      }
    }
  }

  private static List<String> used(XmlElement old) {
    List<String> used = new ArrayList<>(List.of("set_default"));
    for (BarDefault one : BarDefault.ALL) {
      if (Trees.isTrue(old, "set_default")
          && one.structures().stream().map(one::oldElement).anyMatch(old::is)) {
        used.add(one.attribute());
      }
    }
    return used;
  }

  private static void raise(
      BarDefault one,
      XmlElement old,
      XmlElement concrete,
      XmlElement root,
      Map<XmlElement, XmlElement> asGiven) {
    List<String> present = present(one, root);
    List<String> structures = present.isEmpty() ? List.of("RC") : present;
    Set<@Nullable String> values = new HashSet<>();
    structures.forEach(structure -> values.add(valueOf(one, structure, old)));
    if (values.size() == 1 && !values.contains(null) && !one.newElements().isEmpty()) {
      for (String name : one.newElements()) {
        XmlElement element = ensure(concrete, name);
        one.targets().forEach(target -> element.set(target, values.iterator().next()));
      }
      return;
    }
    for (String structure : structures) {
      String value = valueOf(one, structure, old);
      for (XmlElement section : Trees.sections(root, one.section(structure))) {
        for (XmlElement bars : arrangements(section)) {
          for (XmlElement holder : one.isPosition() ? List.of(bars) : parts(bars)) {
            XmlElement own = asGiven.computeIfAbsent(holder, XmlElement::copyWithoutChildren);
            one.targets().forEach(target -> fill(holder, own, target, value));
          }
        }
      }
    }
  }

  private static @Nullable String valueOf(BarDefault one, String structure, XmlElement old) {
    XmlElement element = old.child(one.oldElement(structure));
    return element == null
            || !Trees.isTrue(element, "set_default")
            || Bars.isNone(element, one.attribute())
        ? null
        : Bars.text(element, one.attribute());
  }

  /** The kinds of structure that the file has sections of. */
  private static List<String> present(BarDefault one, XmlElement root) {
    return one.structures().stream()
        .filter(structure -> !Trees.sections(root, one.section(structure)).isEmpty())
        .toList();
  }

  private static List<XmlElement> arrangements(XmlElement section) {
    List<XmlElement> found = new ArrayList<>();
    section.walk(
        element -> {
          if (element.name().startsWith("StbSecBarArrangement")) {
            found.add(element);
          }
        });
    return found;
  }

  private static List<XmlElement> parts(XmlElement arrangement) {
    return arrangement.elements().stream()
        .filter(part -> !part.name().endsWith("XReinforced"))
        .toList();
  }

  /** A section's own cover outranks a default centre, and the other way round. */
  private static void fill(
      XmlElement holder, XmlElement own, String attribute, @Nullable String value) {
    String rival =
        switch (attribute) {
          case "interval" -> "center_interval";
          case "center_interval" -> "interval";
          default ->
              attribute.startsWith("center")
                  ? attribute.replace("center", "depth_cover")
                  : attribute.replace("depth_cover", "center");
        };
    if (value != null && !holder.has(attribute) && !own.has(rival)) {
      holder.set(attribute, value);
    }
  }

  private static XmlElement ensure(XmlElement parent, String name) {
    if (parent.child(name) == null) {
      parent.add(parent.derive(name));
    }
    return parent.children(name).getFirst();
  }

  @Override
  public void lower(XmlElement root) {
    for (XmlElement common : root.children("StbCommon")) {
      XmlElement concrete =
          common.select(LIST, CONCRETE).stream().findFirst().orElse(common.derive(CONCRETE));
      Map<String, Set<String>> uses = beamUses(root);
      XmlElement old = concrete.derive(LIST);
      BarDefault.ALL.forEach(one -> lower(one, concrete, old, root, uses));
      Trees.sort(old, oldOrder());
      common.children().removeIf(child -> child.is(LIST));
      if (!old.children().isEmpty()) {
        Trees.insert(common, old);
      }
    }
  }

  private static List<String> oldOrder() {
    List<String> order = new ArrayList<>();
    for (String member : BarDefault.ALL.stream().map(BarDefault::member).distinct().toList()) {
      for (String structure : Bars.STRUCTURES) {
        BarDefault.ALL.stream()
            .filter(one -> one.member().equals(member))
            .forEach(one -> order.add(one.oldElement(structure)));
      }
    }
    return order;
  }

  private static void lower(
      BarDefault one,
      XmlElement concrete,
      XmlElement old,
      XmlElement root,
      Map<String, Set<String>> beamUses) {
    String shared = sharedValue(concrete, one.newElements(), one.targets());
    List<String> present = present(one, root);
    for (String structure : present.isEmpty() ? List.of("RC") : present) {
      List<XmlElement> sections = Trees.sections(root, one.section(structure));
      if (shared != null) {
        XmlElement element = ensure(old, one.oldElement(structure));
        element.set("set_default", "true").set(one.attribute(), shared);
      } else if (one.isOfFrame()) {
        sections.forEach(section -> writeOut(one, concrete, section, beamUses));
      }
    }
  }

  /** The value that all these attributes of all these elements have, or null. */
  private static @Nullable String sharedValue(
      XmlElement concrete, Iterable<String> elements, List<String> attributes) {
    Set<@Nullable String> values = new HashSet<>();
    for (String name : elements) {
      XmlElement element = concrete.child(name);
      attributes.forEach(one -> values.add(element == null ? null : Bars.text(element, one)));
    }
    return values.size() == 1 ? values.iterator().next() : null;
  }

  private static void writeOut(
      BarDefault one, XmlElement concrete, XmlElement section, Map<String, Set<String>> beamUses) {
    Set<String> sources =
        one.member().equals("Column")
            ? Set.copyOf(one.newElements())
            : beamUses.getOrDefault(
                section.name() + Trees.whole(section, "id"),
                Set.of(beamDefaults(section, Trees.word(section, "kind_beam").equals("BEAM"))));
    for (String target : one.targets()) {
      String value =
          one.newElements().isEmpty() ? null : sharedValue(concrete, sources, List.of(target));
      if (value != null) {
        section.walk(element -> writeOut(one, element, target, value));
      }
    }
  }

  private static void writeOut(BarDefault one, XmlElement element, String target, String value) {
    String name = element.name();
    if (!one.isPosition()) {
      if (name.matches("StbSecBar(ArrangementBeam_S?RC|Column.*Same)")) {
        fill(element, element, target, value);
      }
    } else if (name.matches("StbSecBarColumnCircle.*Simple")) {
      if (target.endsWith("_start_X")) {
        fill(element, element, target.replace("_start_X", ""), value);
      }
    } else if (name.endsWith("Simple")) {
      fill(element, element, target, value);
    }
  }

  /** For each beam section, the defaults of 2.1 that its members fall under. */
  private static Map<String, Set<String>> beamUses(XmlElement root) {
    Map<String, Set<String>> uses = new HashMap<>();
    for (String kind : List.of("StbGirder", "StbBeam")) {
      for (XmlElement member : Trees.members(root, kind)) {
        String section = "StbSecBeam_" + Trees.word(member, "kind_structure");
        uses.computeIfAbsent(section + Trees.whole(member, "id_section"), _ -> new HashSet<>())
            .add(beamDefaults(member, member.is("StbBeam")));
      }
    }
    return uses;
  }

  private static String beamDefaults(XmlElement memberOrSection, boolean isSecondary) {
    return "StbApply_RC_"
        + (Trees.isTrue(memberOrSection, "isFoundation") ? "Foundation" : "")
        + (isSecondary ? "Beam" : "Girder");
  }
}
