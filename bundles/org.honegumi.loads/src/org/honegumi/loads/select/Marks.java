package org.honegumi.loads.select;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.honegumi.loads.syntax.FoldedCharacters;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.BeamStructureKind;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.model.SlabStructureKind;
import org.honegumi.stb.model.StbSections;
import org.honegumi.stb.model.StbSlab;
import org.jspecify.annotations.Nullable;

/** What engineers call members: RG1 is the girder of section G1 on floor R. */
final class Marks {
  private static final Pattern FLOOR_SUFFIX = Pattern.compile("(?<=.)(FL|SL|F|階|層)$");

  /** One id may serve sections of two kinds. */
  private record Key(Enum<?> structure, int id) {}

  private final Map<Key, SectionDefinition> sections = new HashMap<>();

  Marks(@Nullable StbSections all) {
    if (all != null) {
      add(BeamStructureKind.RC, all.getStbSecBeamRC());
      add(BeamStructureKind.S, all.getStbSecBeamS());
      add(BeamStructureKind.SRC, all.getStbSecBeamSRC());
      add(BeamStructureKind.UNDEFINED, all.getStbSecUndefined());
      add(SlabStructureKind.RC, all.getStbSecSlabRC());
      add(SlabStructureKind.DECK, all.getStbSecSlabDeck());
      add(SlabStructureKind.PRECAST, all.getStbSecSlabPrecast());
      add(SlabStructureKind.LOAD, all.getStbSecSlabLoad());
    }
  }

  Element element(BeamMember beam, List<Place> ends) {
    return element(beam, beam.getKindStructure(), ends);
  }

  Element element(StbSlab slab, List<Place> corners) {
    return element(slab, slab.getKindStructure(), corners);
  }

  /** "2" for 2FL, 2F or 2階. */
  static String floorPrefix(String floor) {
    return FLOOR_SUFFIX.matcher(floor).replaceFirst("");
  }

  static String canonical(@Nullable String name) {
    return name == null ? "" : FoldedCharacters.canonical(name);
  }

  private Element element(PlacedMember member, Enum<?> structure, List<Place> places) {
    SectionDefinition section = sections.get(new Key(structure, member.getIdSection()));
    String mark = section == null ? "" : canonical(section.getName());
    Set<String> names = new LinkedHashSet<>();
    if (section != null && !mark.isEmpty()) {
      names.add(floorPrefix(floor(section)) + mark);
      names.add(mark);
    }
    names.add(canonical(member.getName()));
    names.remove("");
    return new Element(member.getId(), places, mark, names);
  }

  private static String floor(SectionDefinition section) {
    var floor = section.eClass().getEStructuralFeature("floor");
    return floor == null ? "" : canonical((String) section.eGet(floor));
  }

  private void add(Enum<?> structure, List<? extends SectionDefinition> ofKind) {
    ofKind.forEach(section -> sections.putIfAbsent(new Key(structure, section.getId()), section));
  }
}
