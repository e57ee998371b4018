package org.honegumi.building.wall;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Wall;
import org.honegumi.building.input.CalData;
import org.honegumi.building.model.FramePart;

/** How each wall of a building is modelled. */
public record WallModels(List<FramePart> parts, WallEffects effects) {
  public static WallModels of(BuildingGeometry geometry, CalData data, Findings findings) {
    return new WallModels(
        ShearWalls.diagonals(geometry, findings), new WallEffects(data.options(), findings));
  }

  public List<ShearWall> shearWalls() {
    return List.of();
  }

  /** The joints where shear walls stand on the ground. */
  public Set<Joint> feet() {
    return Set.of();
  }

  /** The fractions of its weight that a wall takes straight to joints. */
  public Map<Joint, Double> weightShares(Wall wall) {
    return parts.stream()
        .filter(part -> part.source() == wall.source())
        .flatMap(part -> part.joints().stream())
        .collect(Collectors.toMap(joint -> joint, _ -> 0.25));
  }
}
