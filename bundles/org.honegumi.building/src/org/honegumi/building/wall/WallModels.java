package org.honegumi.building.wall;

import java.util.List;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.input.CalData;
import org.honegumi.building.model.FramePart;

/** How each wall of a building is modelled. */
public record WallModels(List<FramePart> parts) {
  public static WallModels of(BuildingGeometry geometry, CalData data, Findings findings) {
    return new WallModels(ShearWalls.diagonals(geometry, findings));
  }
}
