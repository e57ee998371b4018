package org.honegumi.building.seismic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Floor;
import org.honegumi.building.geometry.Floors;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.stiffness.Frame;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbCalFloorDividedArea;
import org.honegumi.stb.model.StbCalSeismicConditionGroup;

/** Gives every joint to one seismic group. What no group holds alone is their common part. */
final class SeismicGroups {
  private static final String COMMON = "common";

  private final Map<Joint, SeismicGroup> byJoint = new HashMap<>();
  private final Map<Identified, SeismicGroup> byPart = new HashMap<>();
  private final Map<Integer, SeismicGroup> byId = new HashMap<>();
  private final BuildingGeometry geometry;
  private final SeismicGroup rest;

  SeismicGroups(FloorDivisions divisions, Frame frame, Findings findings) {
    geometry = divisions.geometry();
    Map<Boolean, List<StbCalSeismicConditionGroup>> byArea =
        divisions.index().all(StbCalSeismicConditionGroup.class).stream()
            .collect(Collectors.partitioningBy(it -> divisions.areaOf(it).isPresent()));
    List<StbCalSeismicConditionGroup> divided = byArea.get(true);
    List<StbCalSeismicConditionGroup> whole = byArea.get(false);
    rest =
        whole.isEmpty()
            ? new SeismicGroup(divided.isEmpty() ? "" : COMMON, OptionalInt.empty())
            : group(whole.getFirst(), !divided.isEmpty());
    whole.forEach(it -> byId.put(it.getId(), rest));
    whole.stream().skip(1).forEach(it -> findings.error("building.group-without-area", it));
    if (!divided.isEmpty()) {
      addListed(divided, divisions, findings);
      Links links = new Links(geometry.skeleton(), frame);
      addAlongFloors(links, whole.isEmpty());
      addBetweenFloors(links);
      frame.parts().forEach(part -> byPart.put(part.source(), ofHighest(part.joints())));
      findings.assume("seismic-groups", rest.name());
    }
  }

  boolean isDivided() {
    return !byJoint.isEmpty();
  }

  SeismicGroup of(Joint joint) {
    return byJoint.getOrDefault(joint, rest);
  }

  /** Of an element, whose nodes may lie inside a wall or a device. */
  SeismicGroup of(Identified source, List<Joint> nodes) {
    if (!isDivided()) {
      return rest;
    }
    return nodes.stream().allMatch(byJoint::containsKey)
        ? ofHighest(nodes)
        : byPart.getOrDefault(source, rest);
  }

  /** Of something that is no part of the frame: that of the nearest joint. */
  SeismicGroup near(Vector3 point) {
    return byJoint.keySet().stream()
        .min(Comparator.comparingDouble(joint -> joint.at().minus(point).length()))
        .map(this::of)
        .orElse(rest);
  }

  /** The model's references were checked before. */
  SeismicGroup withId(int id) {
    return Objects.requireNonNull(byId.get(id));
  }

  private void addListed(
      List<StbCalSeismicConditionGroup> divided, FloorDivisions divisions, Findings findings) {
    for (StbCalSeismicConditionGroup given : divided) {
      SeismicGroup group = group(given, true);
      byId.put(given.getId(), group);
      StbCalFloorDividedArea area = divisions.areaOf(given).orElseThrow();
      for (Floor floor : geometry.floors().all()) {
        divisions.joints(area, floor).forEach(joint -> byJoint.merge(joint, group, (_, _) -> rest));
      }
    }
    for (StbCalSeismicConditionGroup given : divided) {
      if (!byJoint.containsValue(withId(given.getId()))) {
        findings.error("building.group-without-nodes", given);
      }
    }
  }

  /** Lists often leave out the nodes of secondary beams, which go with the floor round them. */
  private void addAlongFloors(Links links, boolean mayJoin) {
    Floors floors = geometry.floors();
    Map<Joint, List<Joint>> bySlabs = new HashMap<>();
    for (Slab slab : geometry.slabs()) {
      slab.joints()
          .forEach(it -> bySlabs.computeIfAbsent(it, _ -> new ArrayList<>()).addAll(slab.joints()));
    }
    Function<Joint, Stream<Joint>> beside =
        joint ->
            Stream.concat(links.from(joint), bySlabs.getOrDefault(joint, List.of()).stream())
                .filter(other -> floors.of(other).equals(floors.of(joint)));
    for (Joint seed : geometry.skeleton().frameJoints()) {
      if (!byJoint.containsKey(seed)
          && floors.of(seed).isPresent()
          && beside.apply(seed).findAny().isPresent()) {
        addUnlisted(seed, beside, touched -> mayJoin ? common(touched.stream()) : rest);
      }
    }
  }

  private void addBetweenFloors(Links links) {
    for (Joint seed : geometry.skeleton().frameJoints()) {
      if (!byJoint.containsKey(seed)) {
        addUnlisted(seed, links::from, this::ofHighest);
      }
    }
  }

  private void addUnlisted(
      Joint seed,
      Function<Joint, Stream<Joint>> step,
      Function<List<Joint>, SeismicGroup> byTouched) {
    Set<Joint> reached =
        Links.spread(
            List.of(seed), it -> byJoint.containsKey(it) ? Stream.empty() : step.apply(it));
    SeismicGroup group = byTouched.apply(reached.stream().filter(byJoint::containsKey).toList());
    reached.forEach(joint -> byJoint.putIfAbsent(joint, group));
  }

  private SeismicGroup ofHighest(List<Joint> joints) {
    List<Joint> known = joints.stream().filter(byJoint::containsKey).toList();
    double top = known.stream().mapToDouble(joint -> joint.at().z()).max().orElse(0);
    return common(known.stream().filter(joint -> joint.at().z() >= top - Joint.TOLERANCE));
  }

  private SeismicGroup common(Stream<Joint> joints) {
    return joints.map(this::of).reduce((a, b) -> a.equals(b) ? a : rest).orElse(rest);
  }

  private static SeismicGroup group(StbCalSeismicConditionGroup given, boolean isNamed) {
    String name = Objects.requireNonNullElse(given.getName(), "group" + given.getId());
    return new SeismicGroup(isNamed ? name : "", OptionalInt.of(given.getId()));
  }
}
