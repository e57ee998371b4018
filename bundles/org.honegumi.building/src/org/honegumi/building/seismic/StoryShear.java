package org.honegumi.building.seismic;

import org.honegumi.building.geometry.Floor;
import org.honegumi.frame.Vector3;

/**
 * The design shear of the storey between two floors.
 *
 * @param isOrdinary neither a basement nor a penthouse
 * @param weight the seismic weight of the floor at its head, in N
 * @param ai in a penthouse or a basement, the Ai that would give the same shear
 * @param centreOfWeight of all that the storey carries
 */
public record StoryShear(
    SeismicDirection direction,
    Floor foot,
    Floor head,
    boolean isOrdinary,
    double weight,
    double ai,
    double ci,
    double shear,
    Vector3 centreOfWeight) {

  public double height() {
    return head.level() - foot.level();
  }
}
