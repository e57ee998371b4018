package org.honegumi.building.device;

import java.util.Optional;
import org.honegumi.building.geometry.Joint;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.Identified;

/**
 * An isolator, or a damper beside isolators, at the design displacement.
 *
 * @param secant in N/mm, of all its devices together and without their pedestals
 * @param axis the one direction that it resists; empty if it resists every level one alike
 */
public record IsolationSpring(
    Identified source, Joint bottom, Joint top, double secant, Optional<Vector3> axis) {
  /** Its stiffness against a sway along a level unit vector. */
  public double secantAlong(Vector3 direction) {
    return secant * axis.map(own -> Math.pow(own.dot(direction), 2)).orElse(1.0);
  }
}
