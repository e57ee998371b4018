package org.honegumi.building.stiffness;

/**
 * One end of a beam element.
 *
 * @param zoneAboutY the rigid length for bending about the element's y, in mm
 */
public record ElementEnd(EndJoint joint, double zoneAboutY, double zoneAboutZ) {}
