package org.honegumi.building.seismic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.input.CalData;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.stiffness.Supports;
import org.honegumi.stb.model.StbCalFloorDiaphragm;
import org.honegumi.stb.options.Options;
import org.honegumi.stb.options.SeismicOptions;

/** What holds each floor together in its plane: rigid floors, and slabs as plane elements. */
public record Diaphragms(List<RigidFloor> rigid, List<FramePart> slabs) {
  public static Diaphragms of(
      BuildingGeometry geometry, Supports supports, CalData data, Findings findings) {
    FloorDivisions divisions = new FloorDivisions(geometry, data.index());
    divisions.check(findings);
    List<RigidFloor> rigid = rigidFloors(divisions, supports, data.options(), findings);
    Map<Joint, Integer> bodies = new HashMap<>();
    for (int i = 0; i < rigid.size(); i++) {
      for (Joint joint : rigid.get(i).joints()) {
        bodies.put(joint, i);
      }
    }
    SlabProperties properties = new SlabProperties(data, findings);
    List<FramePart> slabs = new ArrayList<>();
    for (Slab slab : geometry.slabs()) {
      if (slab.joints().isEmpty() || isWithinOne(slab, bodies)) {
        continue;
      }
      if (properties.isGiven(slab)
          || data.options().get(SeismicOptions.ELASTIC_SLABS, slab.source())) {
        slabs.add(ElasticSlab.of(slab, properties.of(slab), findings));
      } else if (!slab.outline().isLevel()) {
        findings.warnOfMany("building.sloping-slab", slab.source());
      } else if (!data.options().get(SeismicOptions.RIGID_FLOORS, slab.source())) {
        findings.assume("slabs-without-stiffness");
      }
    }
    properties.warnOfUnused();
    return new Diaphragms(rigid, slabs);
  }

  private static List<RigidFloor> rigidFloors(
      FloorDivisions divisions, Supports supports, Options options, Findings findings) {
    BuildingGeometry geometry = divisions.geometry();
    List<StbCalFloorDiaphragm> given = divisions.index().all(StbCalFloorDiaphragm.class);
    Map<Boolean, List<Slab>> byOption =
        geometry.slabs().stream()
            .filter(slab -> slab.outline().isLevel())
            .collect(
                Collectors.partitioningBy(
                    slab -> options.get(SeismicOptions.RIGID_FLOORS, slab.source())));
    if (!given.isEmpty() && options.get(SeismicOptions.RIGID_FLOORS)) {
      byOption
          .get(false)
          .forEach(slab -> findings.warnOfMany("building.slab-option-overruled", slab.source()));
      return GivenRigidFloors.find(divisions, supports, findings);
    }
    given.forEach(it -> findings.warnOfMany("building.condition-ignored", it));
    return SlabRegions.find(byOption.get(true), geometry.floors(), supports, findings);
  }

  private static boolean isWithinOne(Slab slab, Map<Joint, Integer> bodies) {
    Integer body = bodies.get(slab.joints().getFirst());
    for (Joint joint : slab.joints()) {
      if (body == null || !body.equals(bodies.get(joint))) {
        return false;
      }
    }
    return true;
  }
}
