package org.honegumi.building.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Floor;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Slab;

/** The separate bodies on each floor: one, or one for each tower. */
final class FloorBodies {
  private final Map<Floor, List<List<Joint>>> bodies = new HashMap<>();
  private final Map<Joint, List<Slab>> slabsAt = new HashMap<>();
  private final BuildingGeometry geometry;

  FloorBodies(BuildingGeometry geometry) {
    this.geometry = geometry;
    for (Slab slab : geometry.slabs()) {
      slab.joints()
          .forEach(joint -> slabsAt.computeIfAbsent(joint, _ -> new ArrayList<>()).add(slab));
    }
    for (Floor floor : geometry.floors().all()) {
      List<Joint> joints = geometry.floors().jointsOn(floor);
      List<List<Joint>> towers = towers(joints);
      bodies.put(floor, towers.size() > 1 || joints.isEmpty() ? towers : List.of(joints));
    }
  }

  List<List<Joint>> on(Floor floor) {
    return bodies.getOrDefault(floor, List.of());
  }

  /** The groups of joints that beams and slabs tie together, and that have a slab. */
  private List<List<Joint>> towers(List<Joint> joints) {
    Set<Joint> waiting = new HashSet<>(joints);
    List<List<Joint>> towers = new ArrayList<>();
    for (Joint seed : joints) {
      if (slabsAt.containsKey(seed) && waiting.remove(seed)) {
        List<Joint> tower = new ArrayList<>(List.of(seed));
        for (int i = 0; i < tower.size(); i++) {
          neighbours(tower.get(i)).filter(waiting::remove).forEach(tower::add);
        }
        towers.add(tower);
      }
    }
    return towers;
  }

  private Stream<Joint> neighbours(Joint joint) {
    return Stream.concat(
        geometry.skeleton().elementsAt(joint).stream().map(element -> element.otherEnd(joint)),
        slabsAt.getOrDefault(joint, List.of()).stream().flatMap(slab -> slab.joints().stream()));
  }
}
