package org.honegumi.building.geometry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;

/** Finds what a file has twice in one place, which would weigh and stiffen twice. */
public final class Overlaps {
  private Overlaps() {}

  public static void report(BuildingGeometry geometry, Findings findings) {
    Map<Object, EObject> first = new HashMap<>();
    BiConsumer<Object, EObject> occupy =
        (place, source) -> {
          EObject earlier = first.putIfAbsent(place, source);
          if (earlier != null) {
            findings.warnOfMany("building.overlap", earlier);
            findings.warnOfMany("building.overlap", source);
          }
        };
    for (Element element : geometry.skeleton().elements()) {
      if (!element.member().isMadeByRule() && hasTwin(element, geometry.skeleton())) {
        occupy.accept(Set.of(element.start(), element.end()), element.member().source());
      }
    }
    for (Slab slab : geometry.slabs()) {
      // A pit slab shares its nodes with the floor above it.
      slab.bays()
          .forEach(
              bay ->
                  occupy.accept(
                      List.of(Set.copyOf(bay.outline().corners()), slab.levelOffset() + 0.0),
                      slab.source()));
    }
    geometry.walls().forEach(it -> occupy.accept(Set.copyOf(it.outline().corners()), it.source()));
  }

  private static boolean hasTwin(Element element, Skeleton skeleton) {
    for (Element other : skeleton.elementsAt(element.start())) {
      if (other.otherEnd(element.start()).equals(element.end()) && !other.equals(element)) {
        return true;
      }
    }
    return false;
  }
}
