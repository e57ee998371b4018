package org.honegumi.building.stiffness;

import org.honegumi.building.geometry.Joint;

/**
 * One end of a beam element.
 *
 * @param node the element's joint, or a point beside it where the member is eccentric
 * @param axialZone the length that does not stretch, in mm
 */
public record ElementEnd(Joint node, BendingEnd aboutY, BendingEnd aboutZ, double axialZone) {
  static ElementEnd plain(Joint node, EndJoint joint) {
    return new ElementEnd(
        node, BendingEnd.plain(joint.aboutY()), BendingEnd.plain(joint.aboutZ()), 0);
  }

  public EndJoint joint() {
    return new EndJoint(aboutY.restraint(), aboutZ.restraint());
  }

  /** The rigid length inside this element, for bending about y, in mm. */
  public double zoneAboutY() {
    return aboutY.zone();
  }

  public double zoneAboutZ() {
    return aboutZ.zone();
  }

  ElementEnd movedTo(Joint other) {
    return new ElementEnd(other, aboutY, aboutZ, axialZone);
  }
}
