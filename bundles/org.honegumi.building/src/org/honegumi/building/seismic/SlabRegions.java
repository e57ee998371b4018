package org.honegumi.building.seismic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Floors;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.stiffness.Supports;

/** Finds the rigid floors: one over each connected region of level slabs. */
final class SlabRegions {
  private SlabRegions() {}

  static List<RigidFloor> find(
      List<Slab> slabs, Floors levels, Supports supports, Findings findings) {
    Map<Joint, List<Slab>> slabsAt = new HashMap<>();
    for (Slab slab : slabs) {
      slab.joints().forEach(j -> slabsAt.computeIfAbsent(j, _ -> new ArrayList<>(4)).add(slab));
    }
    List<RigidFloor> floors = new ArrayList<>();
    Set<Joint> reached = new HashSet<>();
    Set<Slab> crossed = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Joint> seeds = new ArrayList<>(slabsAt.keySet());
    seeds.sort(Comparator.comparingInt(Joint::id));
    for (Joint seed : seeds) {
      if (!reached.add(seed)) {
        continue;
      }
      List<Joint> region = new ArrayList<>(List.of(seed));
      for (int i = 0; i < region.size(); i++) {
        for (Slab slab : slabsAt.get(region.get(i))) {
          if (crossed.add(slab)) {
            for (Joint joint : slab.joints()) {
              if (reached.add(joint)) {
                region.add(joint);
              }
            }
          }
        }
      }
      // Tying supports together would leave their shares of the shear undetermined.
      boolean grounded =
          region.stream().anyMatch(joint -> supports.fixesInPlan(joint) && levels.isLowest(joint));
      region.removeIf(supports::fixesInPlan);
      keepOneLevel(region, slabsAt, findings);
      if (region.size() > 1 && !grounded) {
        floors.add(new RigidFloor("", region, List.of()));
        findings.assume("rigid-floors");
      }
    }
    return floors;
  }

  private static void keepOneLevel(
      List<Joint> region, Map<Joint, List<Slab>> slabsAt, Findings findings) {
    double[] levels = region.stream().mapToDouble(joint -> joint.at().z()).sorted().toArray();
    for (Joint joint : List.copyOf(region)) {
      if (Math.abs(joint.at().z() - levels[levels.length / 2]) > RigidFloor.SAME_LEVEL) {
        region.remove(joint);
        slabsAt.get(joint).forEach(it -> findings.warnOfMany("building.uneven-floor", it.source()));
      }
    }
  }
}
