package org.honegumi.stb.version1;

import static org.honegumi.stb.version1.Names.TABLE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.version1.Names.Child;

/**
 * Programs write bars in part in 1.x, such as main bars with no stirrups. Those whose main bars are
 * plain become {@link PartialBars}. A bar is never invented, so any other travels whole in the
 * extension.
 */
final class Bars {
  private static final String ARRANGEMENT = "StbSecBar_Arrangement";
  private static final int STRIPS = 3;

  private Bars() {}

  /** For a section that has its new name, and whose parts still have their old ones. */
  static void setAsideUnlessComplete(XmlElement section, Leftovers leftovers, Findings findings) {
    Child rule = TABLE.child(section.name(), ARRANGEMENT);
    if (rule == null) {
      return;
    }
    for (XmlElement arrangement : section.children(ARRANGEMENT)) {
      arrangement.children().removeIf(bar -> isPlaceholder(bar, rule));
      Set<String> lacks = lacks(section, arrangement, rule);
      if (lacks.isEmpty()) {
        continue;
      }
      if (lacksOnlyTransverse(arrangement, lacks) || lacksOnlyLayers(section, arrangement, lacks)) {
        lacks.forEach(name -> unsetPlaceholders(section, name));
        keepDetails(section, arrangement, leftovers);
        leftovers.notePartialBars();
        continue;
      }
      section.children().remove(arrangement);
      takeBarAttributes(section, arrangement, rule);
      if (!arrangement.elements().isEmpty() || !arrangement.attributeNames().isEmpty()) {
        findings.warn("stb.v1-incomplete-bars", section, "", String.join(", ", lacks));
        leftovers.explain(arrangement);
        leftovers.keepElement(section, arrangement);
      }
    }
  }

  /** A column with two layers or kinds is excluded: 2.1 wants the position of each of its hoops. */
  private static boolean lacksOnlyTransverse(XmlElement arrangement, Set<String> lacks) {
    return lacks.stream().allMatch(name -> name.matches("\\w+_(stirrup|band)(_dir_[XY])?"))
        && arrangement.elements().stream()
            .allMatch(bar -> bar.name().startsWith("StbSecBeam") || isPlainColumn(bar));
  }

  private static boolean isPlainColumn(XmlElement bar) {
    return bar.name().contains("_Column_")
        && bar.attributeNames().stream()
            .filter(name -> name.matches("count_.*2nd.*"))
            .allMatch(name -> Values.isPlaceholder(bar.get(name)));
  }

  /** Each layer must have all three strips or none, or the way to 2.1 would fill in the rest. */
  private static boolean lacksOnlyLayers(
      XmlElement section, XmlElement arrangement, Set<String> lacks) {
    List<String> positions =
        arrangement.children("StbSecStandard_Slab").stream()
            .map(bar -> Values.text(bar, "pos").toUpperCase(Locale.ROOT))
            .toList();
    long layers =
        positions.stream()
            .map(pos -> pos.replaceFirst("_(COLUMN|MID_END|MID_CENTER)$", ""))
            .distinct()
            .count();
    return section.is("StbSecSlab_RC")
        && lacks.equals(Set.of("StbSecStandard_Slab ×12"))
        && Set.copyOf(positions).size() == positions.size()
        && positions.size() == STRIPS * layers;
  }

  /** Partial bars are saved as 2.1 has them, so what only 2.0 holds must be left over now. */
  private static void keepDetails(XmlElement section, XmlElement arrangement, Leftovers leftovers) {
    if (Values.text(section, "kind_reinforcement_corner").equalsIgnoreCase("NONE")) {
      section.remove("kind_reinforcement_corner");
    }
    for (XmlElement bar : arrangement.elements()) {
      for (String name : bar.attributeNames()) {
        if (name.startsWith("count_bar_spacing") && !Values.isPlaceholder(bar.get(name))) {
          leftovers.keepAttribute(section, bar, name, Values.text(bar, name));
          bar.remove(name);
        }
      }
    }
  }

  private static void unsetPlaceholders(XmlElement section, String name) {
    section.walk(
        element -> {
          if (element.has(name) && Values.isPlaceholder(element.get(name))) {
            element.remove(name);
          }
        });
  }

  /** A bar with no count, pitch or length is not there. */
  private static boolean isPlaceholder(XmlElement bar, Child arrangement) {
    return TABLE.child(arrangement.name(), bar.name()) != null
        && bar.elements().isEmpty()
        && bar.attributeNames().stream()
            .filter(name -> !name.matches("pos2?|(D|strength)(_.*)?"))
            .allMatch(name -> Values.isPlaceholder(bar.get(name)));
  }

  /** The values and bars, by their names in 1.x, that version 2 would want besides. */
  private static Set<String> lacks(XmlElement section, XmlElement arrangement, Child rule) {
    Set<String> lacks = new TreeSet<>();
    Map<Child, List<XmlElement>> kinds = new LinkedHashMap<>();
    for (XmlElement bar : arrangement.elements()) {
      Child kind = TABLE.child(rule.name(), bar.name());
      if (kind != null) {
        kinds.computeIfAbsent(kind, _ -> new ArrayList<>()).add(bar);
        TABLE
            .attributes(kind.name())
            .forEach(
                (name, attribute) -> {
                  String value = (bar.has(name) ? bar : section).get(name);
                  if (attribute.isRequired() && attribute.takesAsAbsent(value)) {
                    lacks.add(name);
                  }
                });
      }
    }
    kinds.forEach(
        (kind, bars) -> {
          int allowed = Math.clamp(bars.size(), kind.least(), kind.most());
          if (allowed != bars.size()) {
            lacks.add(bars.getFirst().name() + " ×" + allowed);
          }
        });
    if (kinds.keySet().stream().filter(kind -> kind.least() > 0).count() != 1) {
      lacks.add(ARRANGEMENT);
    }
    return lacks;
  }

  private static void takeBarAttributes(XmlElement section, XmlElement arrangement, Child rule) {
    for (String name : section.attributeNames()) {
      boolean describesBars =
          TABLE.attributes(rule.name()).containsKey(name)
              || TABLE.children(rule.name()).stream()
                  .anyMatch(bar -> TABLE.attributes(bar.name()).containsKey(name));
      if (describesBars && !arrangement.has(name)) {
        String value = section.remove(name);
        arrangement.set(name, Values.isPlaceholder(value) ? null : value);
      }
    }
  }
}
