package org.honegumi.building.seismic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Floor;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.stiffness.Supports;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.StbCalFloorDiaphragm;
import org.honegumi.stb.model.StbCalFloorDividedArea;
import org.honegumi.stb.model.StbCalStoryDivided;

/** The rigid floors of a file's {@code StbCalFloorDiaphragm} conditions. */
final class GivenRigidFloors {
  private final FloorDivisions divisions;
  private final Supports supports;
  private final Findings findings;
  private final List<RigidFloor> found = new ArrayList<>();

  private GivenRigidFloors(FloorDivisions divisions, Supports supports, Findings findings) {
    this.divisions = divisions;
    this.supports = supports;
    this.findings = findings;
  }

  static List<RigidFloor> find(FloorDivisions divisions, Supports supports, Findings findings) {
    GivenRigidFloors floors = new GivenRigidFloors(divisions, supports, findings);
    divisions.geometry().floors().all().forEach(floors::addOn);
    findings.assume("given-rigid-floors");
    return floors.found;
  }

  /** Each list of nodes is a body. The lists of released nodes share one: all that remains. */
  private void addOn(Floor floor) {
    Map<Joint, StbCalFloorDiaphragm> owners = new HashMap<>();
    List<StbCalFloorDiaphragm> releasing = new ArrayList<>();
    Set<Joint> rest = new LinkedHashSet<>(divisions.geometry().floors().jointsOn(floor));
    for (StbCalFloorDiaphragm given : divisions.index().all(StbCalFloorDiaphragm.class)) {
      List<Joint> joints = divisions.joints(area(given), floor);
      if (area(given).isIsInclude()) {
        claim(joints, given, owners);
        add(floor, joints, List.of(given));
      } else {
        releasing.add(given);
        rest.retainAll(new HashSet<>(joints));
      }
    }
    if (!releasing.isEmpty()) {
      rest.removeAll(owners.keySet());
      add(floor, List.copyOf(rest), releasing);
    }
  }

  private void claim(
      List<Joint> joints, StbCalFloorDiaphragm given, Map<Joint, StbCalFloorDiaphragm> owners) {
    for (Joint joint : joints) {
      StbCalFloorDiaphragm other = owners.putIfAbsent(joint, given);
      if (other != null) {
        findings.error(
            "building.node-in-two-floors", given, "" + joint.id(), StbNames.label(other));
        return;
      }
    }
  }

  private void add(Floor floor, List<Joint> joints, List<StbCalFloorDiaphragm> given) {
    // Tying supports together would leave their shares of the shear undetermined.
    List<Joint> free = joints.stream().filter(joint -> !supports.fixesInPlan(joint)).toList();
    if (free.size() < joints.size()
        && floor.equals(divisions.geometry().floors().all().getFirst())) {
      return;
    }
    List<List<Joint>> levels = byLevel(free);
    if (levels.size() > 1) {
      findings.warn("building.rigid-floor-stepped", given.getFirst(), floor.name());
    }
    levels.stream()
        .filter(level -> level.size() > 1)
        .forEach(level -> found.add(new RigidFloor(name(given.getFirst(), floor), level, given)));
  }

  private static List<List<Joint>> byLevel(List<Joint> joints) {
    List<List<Joint>> levels = new ArrayList<>();
    double level = Double.NEGATIVE_INFINITY;
    for (Joint joint :
        joints.stream().sorted(Comparator.comparingDouble(it -> it.at().z())).toList()) {
      if (joint.at().z() - level > RigidFloor.SAME_LEVEL) {
        level = joint.at().z();
        levels.add(new ArrayList<>());
      }
      levels.getLast().add(joint);
    }
    return levels;
  }

  private String name(StbCalFloorDiaphragm given, Floor floor) {
    StbCalFloorDividedArea area = area(given);
    String ofAllFloors = Objects.requireNonNullElse(given.getName(), area.getName());
    return area.getStbCalStoryDivided().stream()
        .filter(_ -> area.isIsInclude())
        .filter(story -> divisions.floor(story.getIdStory()).equals(Optional.of(floor)))
        .map(StbCalStoryDivided::getNameFloor)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(ofAllFloors + " " + floor.name());
  }

  private StbCalFloorDividedArea area(StbCalFloorDiaphragm given) {
    return divisions
        .index()
        .find(StbCalFloorDividedArea.class, given.getIdFloorDividedArea())
        .orElseThrow();
  }
}
