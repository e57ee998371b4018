package org.honegumi.building.stiffness;

import java.util.List;
import java.util.stream.Stream;
import org.honegumi.building.device.Devices;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.seismic.Diaphragms;
import org.honegumi.building.seismic.RigidFloor;
import org.honegumi.building.wall.WallModels;

/** The structure as it will be solved: beams, other parts, supports and rigid floors. */
public record Frame(
    List<Beam> beams,
    List<FramePart> linksAndPanels,
    WallModels walls,
    Devices devices,
    Supports supports,
    Diaphragms diaphragms,
    SlabAction slabAction) {
  /** All but the beams. */
  public List<FramePart> parts() {
    return Stream.of(devices.parts(), walls.parts(), diaphragms.slabs(), linksAndPanels)
        .<FramePart>flatMap(List::stream)
        .toList();
  }

  public List<List<Joint>> rigidFloors() {
    return diaphragms.rigid().stream().map(RigidFloor::joints).toList();
  }
}
