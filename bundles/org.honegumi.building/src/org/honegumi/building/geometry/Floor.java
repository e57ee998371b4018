package org.honegumi.building.geometry;

import org.honegumi.stb.model.StoryKind;

/**
 * A floor that the frame reaches.
 *
 * @param kind speaks of the storey that stands on this floor
 * @param level the height of its joints, in mm
 */
public record Floor(String name, StoryKind kind, double level) {}
