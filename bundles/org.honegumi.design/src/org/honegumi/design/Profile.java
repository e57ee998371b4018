package org.honegumi.design;

import java.util.Optional;

/**
 * A cross-section by its dimensions in mm, with its depth along z. Dimensions that describe no real
 * shape throw {@link ImpossibleShapeException} from the constructor or from {@link #shape()}.
 */
public sealed interface Profile
    permits Solid, Tube, HProfile, TeeProfile, Channel, Angle, LipChannel, ProfilePair {

  Shape shape();

  /**
   * The profile at a fraction of the way along a straight taper to another, or empty where no such
   * taper joins the two.
   */
  default Optional<Profile> towards(Profile end, double fraction) {
    return Tapers.between(this, end, fraction);
  }
}
