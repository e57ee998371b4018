package org.honegumi.building.stiffness;

import java.util.List;
import java.util.stream.Stream;
import org.honegumi.building.device.Devices;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.wall.WallModels;

/** The structure as it will be solved: beams, other parts, supports and rigid floors. */
public record Frame(
    List<Beam> beams,
    WallModels walls,
    Devices devices,
    Supports supports,
    List<List<Joint>> rigidFloors,
    SlabAction slabAction) {
  /** All but the beams. */
  public List<FramePart> parts() {
    return Stream.concat(devices.parts().stream(), walls.parts().stream()).toList();
  }
}
