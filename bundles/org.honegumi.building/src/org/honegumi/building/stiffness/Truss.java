package org.honegumi.building.stiffness;

import org.honegumi.building.geometry.Joint;
import org.honegumi.stb.model.PlacedMember;

/**
 * A pin-ended bar: a brace, or a diagonal that stands for a shear wall.
 *
 * @param source the {@code StbBrace} or {@code StbWall}
 */
public record Truss(
    int id, PlacedMember source, Joint start, Joint end, double e, double g, double area) {}
