package org.honegumi.building.geometry;

import java.util.List;
import org.honegumi.frame.Vector3;

/** Finds the slab at a point without looking at every slab. */
public final class SlabFinder {
  private final SpatialGrid<Integer> grid = new SpatialGrid<>();
  private final List<Slab> slabs;

  public SlabFinder(List<Slab> slabs) {
    this.slabs = slabs;
    for (int i = 0; i < slabs.size(); i++) {
      grid.add(i, slabs.get(i).outline().corners());
    }
  }

  /** Those that the point is on: several, if it is on an edge. */
  public List<Slab> covering(Vector3 point) {
    return grid.near(List.of(point)).stream()
        .map(slabs::get)
        .filter(slab -> slab.outline().covers(point))
        .toList();
  }
}
