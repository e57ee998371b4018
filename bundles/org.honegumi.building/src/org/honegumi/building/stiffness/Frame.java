package org.honegumi.building.stiffness;

import java.util.List;
import org.honegumi.building.geometry.Joint;

/** The structure as it will be solved: beams, trusses, supports and rigid floors. */
public record Frame(
    List<Beam> beams,
    List<Truss> trusses,
    Supports supports,
    List<List<Joint>> rigidFloors,
    SlabAction slabAction) {}
