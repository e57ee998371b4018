package org.honegumi.building.weight;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Floor;
import org.honegumi.building.geometry.Floors;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.geometry.Slab;

/** Warns where the floor loads of the model are not those of the building that it shows. */
final class LoadPathWarnings {
  private LoadPathWarnings() {}

  static void report(BuildingGeometry geometry, EObject model, Findings findings) {
    warnOfBareFloors(geometry, model, findings);
    for (Slab slab : geometry.slabs()) {
      boolean onBeams = slab.bays().stream().anyMatch(bay -> !bay.bearings().isEmpty());
      if (onBeams
          && slab.joints().stream().anyMatch(it -> isBareColumnHead(it, geometry.skeleton()))) {
        findings.warnOfMany("building.column-under-slab", slab.source());
      }
    }
  }

  private static boolean isBareColumnHead(Joint joint, Skeleton skeleton) {
    for (Element element : skeleton.elementsAt(joint)) {
      if (element.kind().isFloorMember()) {
        return false;
      }
    }
    return skeleton.uprightsUnder(joint).findAny().isPresent();
  }

  private static void warnOfBareFloors(
      BuildingGeometry geometry, EObject model, Findings findings) {
    Floors floors = geometry.floors();
    Set<Floor> covered = new HashSet<>();
    for (Slab slab : geometry.slabs()) {
      slab.joints().forEach(joint -> floors.of(joint).ifPresent(covered::add));
    }
    List<String> bare =
        floors.all().stream().skip(1).filter(it -> !covered.contains(it)).map(Floor::name).toList();
    if (!bare.isEmpty()) {
      findings.warn("building.floor-without-slabs", model, Findings.list(bare));
    }
  }
}
