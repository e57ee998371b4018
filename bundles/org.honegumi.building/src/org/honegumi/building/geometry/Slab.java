package org.honegumi.building.geometry;

import java.util.List;
import org.honegumi.building.section.SlabSection;
import org.honegumi.stb.model.StbSlab;

/**
 * A slab, cut into bays by the beams under it.
 *
 * @param outline in the file's order of nodes
 * @param openings where they lie in space
 * @param levelOffset the mean height of its top above its nodes
 * @param joints the frame's joints on it or on its edges
 */
public record Slab(
    StbSlab source,
    SlabSection section,
    Outline outline,
    double openArea,
    List<Outline> openings,
    double levelOffset,
    List<Bay> bays,
    List<Joint> joints) {}
