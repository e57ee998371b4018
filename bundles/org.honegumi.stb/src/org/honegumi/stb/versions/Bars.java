package org.honegumi.stb.versions;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.residue.Residue;
import org.jspecify.annotations.Nullable;

/** What the conversions of reinforcement share. */
final class Bars {
  /** A size and a grade of bar. An absent grade is that of the file's list for the size. */
  record Kind(@Nullable String size, @Nullable String grade) {
    /** From {@code D} and {@code strength} with a suffix such as {@code _main}. */
    static Kind of(XmlElement element, String suffix) {
      return new Kind(text(element, "D" + suffix), text(element, "strength" + suffix));
    }

    /** The second kind of 2.0, which may differ from the first in its grade alone. */
    static Kind secondOf(XmlElement old) {
      Kind second = of(old, "_2nd_main");
      return second.size() == null ? new Kind(text(old, "D_main"), second.grade()) : second;
    }

    XmlElement writeTo(XmlElement element, String suffix) {
      return element.set("D" + suffix, Objects.toString(size, "")).set("strength" + suffix, grade);
    }

    /** In mm, the number in the size's name; 0 if there is none. */
    double diameter() {
      return diameters(size).stream().findFirst().orElse(0.0);
    }
  }

  static final List<String> STRUCTURES = List.of("RC", "SRC");
  static final List<String> SPACERS = ChangeRule.expand("{D,strength,pitch}_bar_spacing");

  /** The attributes of bars that lie at a pitch. */
  static final List<String> PITCHED = List.of("strength", "D", "pitch");

  private static final Pattern DIAMETER = Pattern.compile("\\d{1,3}(\\.\\d{1,3})?");

  private Bars() {}

  /** A value without its blanks; null if nothing is left. */
  static @Nullable String text(XmlElement element, String attribute) {
    String text = Numbers.trim(Objects.toString(element.get(attribute), ""));
    return text.isEmpty() ? null : text;
  }

  /** A count that is absent, blank or 0. */
  static boolean isNone(XmlElement element, String count) {
    return Trees.word(element, count).matches("0*(\\.0*)?");
  }

  /** The nominal diameters in a name: one in {@code D25}, two in {@code D10D13}. */
  static List<Double> diameters(@Nullable String size) {
    return DIAMETER
        .matcher(Objects.toString(size, ""))
        .results()
        .map(MatchResult::group)
        .map(Double::valueOf)
        .toList();
  }

  static boolean areAlike(XmlElement pitched, XmlElement other) {
    return Kind.of(pitched, "").equals(Kind.of(other, ""))
        && Trees.number(pitched, "pitch") == Trees.number(other, "pitch");
  }

  /** The same pitched bars under another name and position. */
  static XmlElement at(XmlElement pitched, String name, @Nullable String position) {
    return Trees.copy(pitched, pitched.derive(name).set("pos", position), PITCHED);
  }

  /** Notes the attributes that a conversion did not use, and that say something. */
  static void noteUnused(XmlElement old, Collection<String> used, Findings findings) {
    findings.leftOut(
        old,
        old.attributeNames().stream()
            .filter(name -> !used.contains(name) && !isNone(old, name))
            .toList());
  }

  /** Takes a whole arrangement out of its section, since a part would pass for the whole. */
  static void leaveOut(String code, XmlElement section, XmlElement old, Findings findings) {
    if (old.elements().stream().anyMatch(Residue::hasContent)) {
      findings.warn(code, section, old.name());
    }
    findings.leftOut(old);
    section.children().remove(old);
  }

  /** Whether 2.1 adds single bars that count for strength, which 2.0 cannot list. */
  static boolean addsStructuralBars(XmlElement arrangement) {
    return arrangement.elements().stream().anyMatch(bar -> Trees.isTrue(bar, "isStructural"));
  }

  /** Gives one element of 2.0 the largest of each cover of several: the least effective depth. */
  static XmlElement copyLargest(List<XmlElement> parts, XmlElement old, List<String> covers) {
    for (String cover : covers) {
      for (XmlElement part : parts) {
        if (part.has(cover)
            && (!old.has(cover) || Trees.number(part, cover) > Trees.number(old, cover))) {
          old.set(cover, part.get(cover));
        }
      }
    }
    return old;
  }
}
