package org.honegumi.building.stiffness;

import org.honegumi.building.geometry.Element;
import org.honegumi.design.SectionProperties;

/** An element that bends, with the properties that it is solved with. */
public record Beam(
    Element element, SectionProperties properties, ElementEnd start, ElementEnd end) {}
