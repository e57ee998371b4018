package org.honegumi.building.load;

import java.util.List;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.StbCalLoadCase;

/**
 * A case of seismic or wind forces.
 *
 * @param degrees from +X, anticlockwise
 * @param bothWays whether the combinations also take it reversed
 * @param given the file's cases that it stands for; none for a KX that the file does not declare
 */
public record LateralCase(
    String name, int degrees, boolean bothWays, List<StbCalLoadCase> given, Loads loads) {
  public Vector3 direction() {
    // Exact along the axes, where a cosine is not quite 0.
    return switch (degrees) {
      case 0 -> Vector3.X;
      case 90 -> Vector3.Y;
      case 180 -> Vector3.X.times(-1);
      case 270 -> Vector3.Y.times(-1);
      default ->
          new Vector3(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
    };
  }
}
