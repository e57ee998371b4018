package org.honegumi.loads.select;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.honegumi.loads.syntax.FoldedCharacters;
import org.honegumi.stb.References;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbSections;
import org.jspecify.annotations.Nullable;

/** What engineers call members: RG1 is the girder of section G1 on floor R. */
final class Marks {
  private static final Pattern FLOOR_SUFFIX = Pattern.compile("(?<=.)(FL|SL|F|階|層)$");

  private final References references;

  Marks(@Nullable StbSections all) {
    references =
        new References(
            StbIndex.within(all == null ? StbFactory.eINSTANCE.createStbSections() : all));
  }

  /** "2" for 2FL, 2F or 2階. */
  static String floorPrefix(String floor) {
    return FLOOR_SUFFIX.matcher(floor).replaceFirst("");
  }

  static String canonical(@Nullable String name) {
    return name == null ? "" : FoldedCharacters.canonical(name);
  }

  Element element(PlacedMember member, List<Place> places, List<Place> feet) {
    SectionDefinition section = references.sectionOf(member).orElse(null);
    String mark = section == null ? "" : canonical(section.getName());
    Set<String> names = new LinkedHashSet<>();
    if (section != null && !mark.isEmpty()) {
      names.add(floorPrefix(floor(section)) + mark);
      names.add(mark);
    }
    names.add(canonical(member.getName()));
    names.remove("");
    return new Element(member.getId(), places, feet, mark, names);
  }

  private static String floor(SectionDefinition section) {
    var floor = section.eClass().getEStructuralFeature("floor");
    return floor == null ? "" : canonical((String) section.eGet(floor));
  }
}
