package org.honegumi.building.geometry;

import java.util.List;

/** All that the rules for stiffness and loads need to know of a building's shape. */
public record BuildingGeometry(
    Skeleton skeleton, List<Slab> slabs, List<Wall> walls, Floors floors) {}
