package org.honegumi.building.section;

/** A prismatic stretch of a member, in mm from its start or bottom node. */
public record Segment(double from, double to, CrossSection section) {}
