package org.honegumi.building.seismic;

import java.util.Optional;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.LoadCaseKind;
import org.honegumi.stb.model.StbCalLoadCase;

/** The two directions of the design earthquake. */
public enum SeismicDirection {
  KX(Vector3.X),
  KY(Vector3.Y);

  private final Vector3 vector;

  SeismicDirection(Vector3 vector) {
    this.vector = vector;
  }

  public Vector3 vector() {
    return vector;
  }

  /** The direction of a seismic case along +X or +Y; −180 and −270 mean both senses. */
  public static Optional<SeismicDirection> of(StbCalLoadCase loadCase) {
    if (loadCase.getKind() != LoadCaseKind.SEISMICLOAD || !loadCase.isSetDirection()) {
      return Optional.empty();
    }
    return switch (loadCase.getDirection()) {
      case 0, -180 -> Optional.of(KX);
      case 90, -270 -> Optional.of(KY);
      default -> Optional.empty();
    };
  }
}
