package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.honegumi.building.findings.Findings;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.StbStory;
import org.honegumi.stb.model.StoryKind;

/** The floors that a file's {@code StbStory} elements name, and the joints that they list. */
final class StoryLevels {
  private final List<Floor> floors = new ArrayList<>();
  private final Map<StbStory, Floor> byStory = new LinkedHashMap<>();
  private final Map<Joint, Floor> listings = new HashMap<>();
  private final Map<Joint, Floor> dependents = new HashMap<>();

  StoryLevels(StbIndex index, Skeleton skeleton, Findings findings) {
    List<StbStory> stories = index.all(StbStory.class);
    for (StbStory story : stories) {
      if (story.getKind() != StoryKind.DEPENDENCE) {
        Floor floor = floorAt(level(story, skeleton), story);
        byStory.put(story, floor);
        listed(story, skeleton).forEach(joint -> listings.putIfAbsent(joint, floor));
      }
    }
    for (StbStory story : stories) {
      if (story.getKind() == StoryKind.DEPENDENCE) {
        master(story, index)
            .map(byStory::get)
            .ifPresentOrElse(
                floor -> addDependent(story, floor, skeleton),
                () -> findings.warn("building.story-depends-on-nothing", story));
      }
    }
  }

  List<Floor> floors() {
    return floors;
  }

  /** A floor's own storeys come before those that depend on it. */
  Map<StbStory, Floor> byStory() {
    return byStory;
  }

  Optional<Floor> listing(Joint joint) {
    return Optional.ofNullable(listings.get(joint));
  }

  /** The floor of a joint on a {@code DEPENDENCE} storey. */
  Optional<Floor> masterOf(Joint joint) {
    return Optional.ofNullable(dependents.get(joint));
  }

  /** A storey that lists no node has the joints at its level. */
  private void addDependent(StbStory story, Floor floor, Skeleton skeleton) {
    byStory.put(story, floor);
    List<Joint> joints = listed(story, skeleton).toList();
    if (joints.isEmpty()) {
      joints =
          skeleton.frameJoints().stream()
              .filter(joint -> Math.abs(joint.at().z() - story.getHeight()) <= Joint.TOLERANCE)
              .toList();
    }
    for (Joint joint : joints) {
      listings.putIfAbsent(joint, floor);
      dependents.putIfAbsent(joint, floor);
    }
  }

  private static Optional<StbStory> master(StbStory story, StbIndex index) {
    Set<StbStory> seen = new HashSet<>();
    Optional<StbStory> next = Optional.of(story);
    while (next.isPresent() && next.get().getKind() == StoryKind.DEPENDENCE) {
      next = next.filter(seen::add).flatMap(it -> index.find(StbStory.class, it.getIdDependence()));
    }
    return next;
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
