package org.honegumi.building.weight;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Floors;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbCalFinishRC;
import org.honegumi.stb.model.StbCalFinishSMember;
import org.honegumi.stb.model.StbCalFloorFinish;
import org.honegumi.stb.model.StbCalFloorFinishS;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbStory;

/** Finds the standard finish at a node: its storey's, else the building's. */
final class StoryFinishes {
  private final StbIndex index;
  private final StandardFinishes ofBuilding;
  private final Map<Integer, StandardFinishes> byStoryId = new HashMap<>();
  private final Map<Integer, StbStory> storyOfNode = new HashMap<>();
  private final TreeMap<Double, StbStory> byHeight = new TreeMap<>();

  StoryFinishes(StbIndex index, Findings findings) {
    this.index = index;
    ofBuilding =
        new StandardFinishes(
            index.all(StbCalFinishRC.class).stream().findFirst().orElse(null),
            index.all(StbCalFinishSMember.class),
            findings);
    for (StbCalFloorFinish given : index.all(StbCalFloorFinish.class)) {
      StbCalFloorFinishS steel = given.getStbCalFloorFinishS();
      StandardFinishes finishes =
          new StandardFinishes(
              given.getStbCalFloorFinishRC(),
              steel == null ? List.of() : steel.getStbCalFloorFinishSMember(),
              findings);
      byStoryId.put(given.getIdStory(), finishes);
    }
    if (!byStoryId.isEmpty()) {
      index.all(StbStory.class).forEach(this::add);
    }
  }

  <T> Optional<T> at(int nodeId, Function<StandardFinishes, Optional<T>> wanted) {
    return storyOf(nodeId)
        .map(story -> byStoryId.get(story.getId()))
        .flatMap(wanted)
        .or(() -> wanted.apply(ofBuilding));
  }

  private void add(StbStory story) {
    byHeight.putIfAbsent(story.getHeight(), story);
    if (story.getStbNodeIdList() != null) {
      story.getStbNodeIdList().getStbNodeId().forEach(it -> storyOfNode.put(it.getId(), story));
    }
  }

  /** A node that no storey lists belongs to the floor that it is on or above. */
  private Optional<StbStory> storyOf(int nodeId) {
    if (byHeight.isEmpty() || storyOfNode.containsKey(nodeId)) {
      return Optional.ofNullable(storyOfNode.get(nodeId));
    }
    return index
        .find(StbNode.class, nodeId)
        .map(node -> byHeight.floorEntry(node.getZ() + Floors.ON_FLOOR))
        .map(Map.Entry::getValue);
  }
}
