package org.honegumi.building.seismic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.stiffness.Supports;

/** Finds the rigid floors: one over each connected region of level slabs. */
public final class RigidFloors {
  private static final double SAME_LEVEL = 1e-4;

  private RigidFloors() {}

  /** The joints of each rigid floor, by id. */
  public static List<List<Joint>> find(
      BuildingGeometry geometry, Supports supports, Findings findings) {
    Map<Joint, List<Slab>> slabsAt = new TreeMap<>(Comparator.comparingInt(Joint::id));
    for (Slab slab : geometry.slabs()) {
      if (slab.outline().isLevel()) {
        slab.joints().forEach(j -> slabsAt.computeIfAbsent(j, _ -> new ArrayList<>()).add(slab));
      } else {
        findings.warnOfMany("building.sloping-slab", slab.source());
      }
    }
    List<List<Joint>> floors = new ArrayList<>();
    Set<Joint> reached = new HashSet<>();
    for (Joint seed : slabsAt.keySet()) {
      if (!reached.add(seed)) {
        continue;
      }
      List<Joint> region = new ArrayList<>(List.of(seed));
      for (int i = 0; i < region.size(); i++) {
        for (Slab slab : slabsAt.get(region.get(i))) {
          slab.joints().stream().filter(reached::add).forEach(region::add);
        }
      }
      // Tying supports together would leave their shares of the shear undetermined.
      boolean grounded = region.removeIf(supports::fixesInPlan);
      keepOneLevel(region, slabsAt, findings);
      if (region.size() > 1 && !(grounded && geometry.floors().isLowest(seed))) {
        region.sort(Comparator.comparingInt(Joint::id));
        floors.add(region);
        findings.assume("rigid-floors");
      }
    }
    return floors;
  }

  /** Tying joints of different heights, however little, would lose a moment. */
  private static void keepOneLevel(
      List<Joint> region, Map<Joint, List<Slab>> slabsAt, Findings findings) {
    double[] levels = region.stream().mapToDouble(joint -> joint.at().z()).sorted().toArray();
    for (Joint joint : List.copyOf(region)) {
      if (Math.abs(joint.at().z() - levels[levels.length / 2]) > SAME_LEVEL) {
        region.remove(joint);
        slabsAt.get(joint).forEach(it -> findings.warnOfMany("building.uneven-floor", it.source()));
      }
    }
  }
}
