package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.honegumi.building.findings.Findings;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbStory;
import org.honegumi.stb.model.StoryKind;

/** The floors of a building from the lowest up, and the floor that each joint counts towards. */
public final class Floors {
  private final List<Floor> floors;
  private final Map<Joint, Floor> floorOf = new HashMap<>();

  public Floors(StbIndex index, Skeleton skeleton, Findings findings) {
    List<Floor> candidates = new ArrayList<>();
    Map<Integer, Floor> byStoryId = new HashMap<>();
    List<StbStory> stories = index.all(StbStory.class);
    for (StbStory story : stories) {
      if (story.getKind() != StoryKind.DEPENDENCE) {
        Floor floor = new Floor(story.getName(), story.getKind(), level(story, skeleton));
        candidates.add(floor);
        byStoryId.put(story.getId(), floor);
      }
    }
    for (StbStory story : stories) {
      boolean dependent = story.getKind() == StoryKind.DEPENDENCE;
      Floor floor = byStoryId.get(dependent ? story.getIdDependence() : story.getId());
      if (floor != null) {
        listed(story, skeleton).forEach(joint -> floorOf.putIfAbsent(joint, floor));
      }
    }
    if (candidates.isEmpty()) {
      candidates.addAll(atColumnEnds(skeleton));
      findings.assume("floors-from-columns");
    }
    // From the top down, so that a joint halfway between two floors joins the upper one.
    candidates.sort(Comparator.comparingDouble(Floor::level).reversed());
    for (Joint joint : skeleton.frameJoints()) {
      floorOf.computeIfAbsent(joint, _ -> nearest(candidates, joint.at().z()));
    }
    Set<Floor> reached = new HashSet<>(floorOf.values());
    floors = candidates.reversed().stream().filter(reached::contains).distinct().toList();
    warnOfUnnamedLevels(skeleton, findings);
  }

  public List<Floor> all() {
    return floors;
  }

  public Floor of(Joint joint) {
    return Objects.requireNonNull(floorOf.get(joint));
  }

  public boolean isLowest(Joint joint) {
    return of(joint).equals(floors.getFirst());
  }

  /** A mezzanine, or a floor that the file forgot, gets the seismic coefficient of another. */
  private void warnOfUnnamedLevels(Skeleton skeleton, Findings findings) {
    double farFromFloor = 1500;
    for (Member member : skeleton.members()) {
      if (member.kind() == MemberKind.GIRDER
          && Stream.of(member.start(), member.end())
              .allMatch(joint -> Math.abs(joint.at().z() - of(joint).level()) > farFromFloor)) {
        findings.warnOfMany("building.between-floors", member.source());
      }
    }
  }

  private static Floor nearest(List<Floor> floors, double level) {
    return floors.stream()
        .min(Comparator.comparingDouble(floor -> Math.abs(floor.level() - level)))
        .orElseThrow();
  }

  /** A storey's own height is that of its finishes, so its nodes know better. */
  private static double level(StbStory story, Skeleton skeleton) {
    double[] levels = listed(story, skeleton).mapToDouble(j -> j.at().z()).sorted().toArray();
    return levels.length == 0 ? story.getHeight() : levels[levels.length / 2];
  }

  private static Stream<Joint> listed(StbStory story, Skeleton skeleton) {
    return Stream.ofNullable(story.getStbNodeIdList())
        .flatMap(list -> list.getStbNodeId().stream())
        .flatMap(node -> skeleton.joints().find(node.getId()).stream())
        .filter(skeleton.frameJoints()::contains);
  }

  private static List<Floor> atColumnEnds(Skeleton skeleton) {
    Stream<Joint> columnEnds =
        skeleton.members().stream()
            .filter(member -> member.kind() == MemberKind.COLUMN)
            .flatMap(member -> Stream.of(member.start(), member.end()));
    Stream<Joint> lowest =
        skeleton.frameJoints().stream().min(Comparator.comparingDouble(j -> j.at().z())).stream();
    return Stream.concat(lowest, columnEnds)
        .map(joint -> Math.round(joint.at().z()))
        .distinct()
        .map(level -> new Floor("Z=" + level, StoryKind.GENERAL, level))
        .toList();
  }
}
