package org.honegumi.building.seismic;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.input.CalData;
import org.honegumi.building.section.SlabSection;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.SlabStructureKind;
import org.honegumi.stb.model.StbCalSlabSecPropertyArr;
import org.honegumi.stb.model.StbCalSlabSectionProperty;
import org.jspecify.annotations.Nullable;

/** The in-plane properties of slabs: those of {@code StbCalSlabSectionProperty}, or their own. */
final class SlabProperties {
  private static final double CONCRETE_E_OVER_G = 2.4;

  /** In mm and N/mm². */
  record Plate(double thickness, double e, double g) {}

  private record SectionKey(SlabStructureKind kind, int id) {}

  private final Map<SectionKey, StbCalSlabSectionProperty> given = new HashMap<>();
  private final Set<StbCalSlabSectionProperty> unused;
  private final Findings findings;

  SlabProperties(CalData data, Findings findings) {
    this.findings = findings;
    StbIndex index = data.index();
    unused = new LinkedHashSet<>(index.all(StbCalSlabSectionProperty.class));
    for (StbCalSlabSecPropertyArr arrangement : index.all(StbCalSlabSecPropertyArr.class)) {
      for (int id : arrangement.getStbCalSlabSecPropertyList()) {
        StbCalSlabSectionProperty it =
            index.find(StbCalSlabSectionProperty.class, id).orElseThrow();
        put(SlabStructureKind.RC, arrangement.getStbCalSlabSecPropertyRCList(), it);
        put(SlabStructureKind.DECK, arrangement.getStbCalSlabSecPropertyDeckList(), it);
        put(SlabStructureKind.PRECAST, arrangement.getStbCalSlabSecPropertyPrecastList(), it);
      }
    }
  }

  boolean isGiven(Slab slab) {
    return given.containsKey(key(slab));
  }

  /** A value that is omitted, and so 0, is the section's own. */
  Plate of(Slab slab) {
    SlabSection own = slab.section();
    StbCalSlabSectionProperty stated = given.get(key(slab));
    if (stated == null) {
      return new Plate(own.thickness(), own.e(), own.e() / CONCRETE_E_OVER_G);
    }
    double e = stated.getE() == 0 ? own.e() : stated.getE();
    Plate plate =
        new Plate(
            stated.getT() == 0 ? own.thickness() : stated.getT(),
            e,
            stated.getG() == 0 ? e / CONCRETE_E_OVER_G : stated.getG());
    // An isotropic plate has Poisson's ratio E/2G − 1, which must lie between −1 and 0.5.
    boolean isPossible = plate.thickness() > 0 && e > 0 && 3 * plate.g() > e;
    if (unused.remove(stated) && !isPossible) {
      findings.error("building.slab-property-impossible", stated, plate.thickness(), e, plate.g());
    }
    return plate;
  }

  void warnOfUnused() {
    unused.forEach(it -> findings.warnOfMany("building.slab-property-unused", it));
  }

  private void put(
      SlabStructureKind kind, @Nullable List<Integer> ids, StbCalSlabSectionProperty property) {
    if (ids != null) {
      ids.forEach(id -> given.put(new SectionKey(kind, id), property));
    }
  }

  private static SectionKey key(Slab slab) {
    return new SectionKey(slab.source().getKindStructure(), slab.source().getIdSection());
  }
}
