package org.honegumi.building.seismic;

import org.honegumi.building.load.LateralCase;

/**
 * The design shear of one storey in one case, in N.
 *
 * @param force on the floor at its head
 */
record StoryShear(
    LateralCase loadCase, Story story, SeismicConditions conditions, double shear, double force) {
  double ci() {
    return shear / story.carried();
  }

  /** Where the shear has another origin, the Ai that would give it. */
  double ai() {
    return ci() / conditions.baseCoefficient();
  }

  /** Qud, which the law asks of the storeys above ground. */
  double ultimateShear() {
    return story.role() == StoryRole.ORDINARY && conditions.ultimateC0() > 0
        ? shear * conditions.ultimateC0() / conditions.c0()
        : Double.NaN;
  }
}
