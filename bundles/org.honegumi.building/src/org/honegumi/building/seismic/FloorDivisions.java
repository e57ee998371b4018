package org.honegumi.building.seismic;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Floor;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbCalFloorDiaphragm;
import org.honegumi.stb.model.StbCalFloorDividedArea;
import org.honegumi.stb.model.StbCalSeismicConditionGroup;
import org.honegumi.stb.model.StbCalStoryDivided;
import org.honegumi.stb.model.StbStory;

/** Which joints of each floor a {@code StbCalFloorDividedArea} holds. */
public record FloorDivisions(BuildingGeometry geometry, StbIndex index) {
  /**
   * The frame's joints on a storey's floor, or on a seismic group's part of it. None if no member
   * reaches it. The model's references were checked before.
   */
  public List<Joint> joints(int storyId, OptionalInt groupId) {
    Optional<StbCalFloorDividedArea> area =
        groupId.isPresent()
            ? areaOf(
                index.find(StbCalSeismicConditionGroup.class, groupId.getAsInt()).orElseThrow())
            : Optional.empty();
    return floor(storyId)
        .map(on -> area.map(it -> joints(it, on)).orElseGet(() -> geometry.floors().jointsOn(on)))
        .orElse(List.of());
  }

  /** Warns of listed nodes that are no part of their floor, and of divisions that nothing uses. */
  void check(Findings findings) {
    Set<Integer> used = new HashSet<>();
    index.all(StbCalFloorDiaphragm.class).forEach(it -> used.add(it.getIdFloorDividedArea()));
    index
        .all(StbCalSeismicConditionGroup.class)
        .forEach(it -> used.add(it.getIdFloorDividedArea()));
    for (StbCalFloorDividedArea area : index.all(StbCalFloorDividedArea.class)) {
      if (!used.contains(area.getId())) {
        findings.warnOfMany("building.condition-ignored", area);
        continue;
      }
      for (StbCalStoryDivided story : area.getStbCalStoryDivided()) {
        Set<Joint> onFloor = new HashSet<>(joints(story.getIdStory(), OptionalInt.empty()));
        List<Integer> strays =
            story.getValue().stream()
                .filter(node -> !onFloor.contains(geometry.skeleton().joints().of(node)))
                .toList();
        if (!strays.isEmpty()) {
          findings.warn("building.node-off-floor", story, Findings.list(strays));
        }
      }
    }
  }

  Optional<Floor> floor(int storyId) {
    return index.find(StbStory.class, storyId).flatMap(geometry.floors()::of);
  }

  Optional<StbCalFloorDividedArea> areaOf(StbCalSeismicConditionGroup group) {
    return group.isSetIdFloorDividedArea()
        ? index.find(StbCalFloorDividedArea.class, group.getIdFloorDividedArea())
        : Optional.empty();
  }

  List<Joint> joints(StbCalFloorDividedArea area, Floor floor) {
    Set<Joint> listed = new HashSet<>();
    for (StbCalStoryDivided story : area.getStbCalStoryDivided()) {
      if (floor(story.getIdStory()).equals(Optional.of(floor))) {
        story.getValue().forEach(node -> listed.add(geometry.skeleton().joints().of(node)));
      }
    }
    return geometry.floors().jointsOn(floor).stream()
        .filter(joint -> isListed(joint, listed) == area.isIsInclude())
        .toList();
  }

  /** No list can name a change of section, so it goes with both ends of its member. */
  private boolean isListed(Joint joint, Set<Joint> listed) {
    Skeleton skeleton = geometry.skeleton();
    if (!skeleton.joints().nodeIds(joint).isEmpty()) {
      return listed.contains(joint);
    }
    return skeleton.elementsAt(joint).stream()
        .anyMatch(it -> listed.contains(it.member().start()) && listed.contains(it.member().end()));
  }
}
