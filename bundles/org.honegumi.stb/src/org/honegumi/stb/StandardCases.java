package org.honegumi.stb;

import java.util.List;
import java.util.Optional;
import org.honegumi.stb.model.StbCalLoadCase;
import org.honegumi.stb.model.StbCalSnowCondition;
import org.honegumi.stb.model.StbCalWindCondition;

/**
 * Which of the cases of snow and wind a file has, and which of its own cases have results of their
 * own. Programs write 0 in a condition that they do not use, so such a condition is left out.
 */
public record StandardCases(
    Optional<StbCalSnowCondition> snow, Optional<StbCalWindCondition> wind) {
  public static final String SNOW = "S";
  public static final List<String> WIND = List.of("WX", "WY");
  public static final String ROOF_SUCTION = "WR";
  public static final String BEAM_LIVE = "PB";

  public static StandardCases of(StbIndex index) {
    return new StandardCases(
        index.all(StbCalSnowCondition.class).stream()
            .filter(it -> it.getUnitWeight() != 0 && it.getSnowDepth() != 0)
            .findFirst(),
        index.all(StbCalWindCondition.class).stream()
            .filter(it -> it.getReductionCoefficient() != 0)
            .filter(it -> it.getWindSpeed() != 0 || it.getVelocityPressure() != 0)
            .findFirst());
  }

  /** Otherwise its loads join a standard case, such as G or KX. */
  public boolean standsAlone(StbCalLoadCase given) {
    return switch (given.getKind()) {
      case DEADLOAD, LIVELOAD_FRAME, LIVELOAD_SEISMIC, TOTALLOAD -> false;
      case OTHER -> true;
      case SNOWLOAD -> snow.isEmpty();
      case SEISMICLOAD -> !isAlongAnAxis(given);
      case WINDLOAD -> wind.isEmpty() || !isAlongAnAxis(given);
    };
  }

  /** From +X, anticlockwise. A negative direction means both senses: −180 is ±X and −270 is ±Y. */
  public static int degreesOf(StbCalLoadCase given) {
    int direction = given.getDirection();
    return Math.floorMod(direction < 0 ? -direction - 180 : direction, 360);
  }

  private static boolean isAlongAnAxis(StbCalLoadCase given) {
    return given.isSetDirection() && (degreesOf(given) == 0 || degreesOf(given) == 90);
  }
}
