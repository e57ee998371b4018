package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.StbStory;
import org.honegumi.stb.model.StoryKind;

/** The floors that a file's {@code StbStory} elements name, and the joints that they list. */
final class StoryLevels {
  private final List<Floor> floors = new ArrayList<>();
  private final Map<Joint, Floor> listings = new HashMap<>();

  StoryLevels(List<StbStory> stories, Skeleton skeleton) {
    Map<Integer, Floor> byStoryId = new HashMap<>();
    for (StbStory story : stories) {
      if (story.getKind() != StoryKind.DEPENDENCE) {
        byStoryId.put(story.getId(), floorAt(level(story, skeleton), story));
      }
    }
    for (StbStory story : stories) {
      boolean dependent = story.getKind() == StoryKind.DEPENDENCE;
      Floor floor = byStoryId.get(dependent ? story.getIdDependence() : story.getId());
      if (floor != null) {
        listed(story, skeleton).forEach(joint -> listings.putIfAbsent(joint, floor));
      }
    }
  }

  List<Floor> floors() {
    return floors;
  }

  Optional<Floor> listing(Joint joint) {
    return Optional.ofNullable(listings.get(joint));
  }

  /** Two storeys at one level are one floor, under the first name. */
  private Floor floorAt(double level, StbStory story) {
    for (Floor floor : floors) {
      if (Math.abs(floor.level() - level) <= Joint.TOLERANCE) {
        return floor;
      }
    }
    String name = Objects.requireNonNullElse(story.getName(), StbNames.label(story));
    floors.add(new Floor(name, story.getKind(), level));
    return floors.getLast();
  }

  /** A storey's own height is that of its finishes, so the nearest of its nodes knows better. */
  private static double level(StbStory story, Skeleton skeleton) {
    return listed(story, skeleton)
        .map(joint -> joint.at().z())
        .min(Comparator.comparingDouble(level -> Math.abs(level - story.getHeight())))
        .orElse(story.getHeight());
  }

  private static Stream<Joint> listed(StbStory story, Skeleton skeleton) {
    return Stream.ofNullable(story.getStbNodeIdList())
        .flatMap(list -> list.getStbNodeId().stream())
        .flatMap(node -> skeleton.joints().find(node.getId()).stream())
        .filter(skeleton.frameJoints()::contains);
  }
}
