package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.honegumi.building.findings.Findings;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbIsolatingDevice;
import org.honegumi.stb.model.StbStory;
import org.honegumi.stb.model.StoryKind;

/** The floors of a building from the lowest up, and the floors that each joint counts towards. */
public final class Floors {
  /** A joint this near a floor's level, in mm, is on that floor: a step, or a dropped girder. */
  public static final double ON_FLOOR = 500;

  /** A frame that reaches further than this below its lowest floor has another storey there. */
  private static final double LOWEST_STOREY = 1500;

  private final List<Floor> floors;
  private final Map<Joint, Floor> onFloor = new HashMap<>();
  private final Map<Floor, List<Joint>> joints = new HashMap<>();
  private final Map<StbStory, Floor> byStory;

  public Floors(StbIndex index, Skeleton skeleton, Findings findings) {
    StoryLevels stories = new StoryLevels(index, skeleton, findings);
    byStory = stories.byStory();
    List<Floor> candidates = new ArrayList<>(stories.floors());
    if (candidates.isEmpty()) {
      candidates.addAll(atColumnEnds(skeleton));
      findings.assume("floors-from-columns");
    }
    double lowest = candidates.stream().mapToDouble(Floor::level).min().orElseThrow();
    for (Joint joint : skeleton.frameJoints()) {
      Floor nearest = nearest(candidates, joint);
      double distance = Math.abs(nearest.level() - joint.at().z());
      // Lists of nodes are often wrong at the edges, so a joint at a floor's very level is on it.
      if (distance <= Joint.TOLERANCE) {
        onFloor.put(joint, nearest);
        continue;
      }
      stories
          .listing(joint)
          // Some programs list all of a storey's height under its floor. High up, it would be
          // ground.
          .filter(listed -> listed.level() >= nearest.level())
          .or(() -> stories.masterOf(joint).filter(master -> master.level() > lowest))
          .or(() -> Optional.of(nearest).filter(_ -> distance <= ON_FLOOR))
          .ifPresent(floor -> onFloor.put(joint, floor));
    }
    Set<Floor> reached = new HashSet<>(onFloor.values());
    for (Joint joint : skeleton.frameJoints()) {
      if (!onFloor.containsKey(joint)) {
        reached.add(nearest(candidates, joint));
      }
    }
    candidates.retainAll(reached);
    candidates.sort(Comparator.comparingDouble(Floor::level));
    floors = candidates;
    addMissingBase(index, skeleton, findings);
    warnOfUnnamedLevels(skeleton, findings);
    for (Joint joint : skeleton.frameJoints()) {
      of(joint).ifPresent(it -> joints.computeIfAbsent(it, _ -> new ArrayList<>()).add(joint));
    }
  }

  public List<Floor> all() {
    return Collections.unmodifiableList(floors);
  }

  /** Empty for a joint between floors. */
  public Optional<Floor> of(Joint joint) {
    return Optional.ofNullable(onFloor.get(joint));
  }

  /** Of a dependent storey, the floor that it depends on. Empty if no member reaches it. */
  public Optional<Floor> of(StbStory story) {
    return Optional.ofNullable(byStory.get(story)).filter(floors::contains);
  }

  /** The storeys that name a floor, and then those that depend on it. */
  public List<StbStory> storiesOf(Floor floor) {
    return byStory.keySet().stream().filter(story -> floor.equals(byStory.get(story))).toList();
  }

  public List<Joint> jointsOn(Floor floor) {
    return Collections.unmodifiableList(joints.getOrDefault(floor, List.of()));
  }

  /** A joint between two floors is shared between them as a simple beam's load would be. */
  public Map<Floor, Double> sharesOf(Joint joint) {
    double z = joint.at().z();
    for (int i = 1; i < floors.size() && !onFloor.containsKey(joint); i++) {
      Floor below = floors.get(i - 1);
      Floor above = floors.get(i);
      if (below.level() < z && z < above.level()) {
        double upper = (z - below.level()) / (above.level() - below.level());
        return Map.of(below, 1 - upper, above, upper);
      }
    }
    return Map.of(of(joint).orElseGet(() -> nearest(floors, joint)), 1.0);
  }

  public boolean isLowest(Joint joint) {
    return sharesOf(joint).keySet().equals(Set.of(floors.getFirst()));
  }

  /** Some programs list no storey for the foundations, and its seismic force would be lost. */
  private void addMissingBase(StbIndex index, Skeleton skeleton, Findings findings) {
    double bottom = lowestLevel(skeleton);
    Floor lowest = floors.getFirst();
    double depth = lowest.level() - bottom;
    if (depth > LOWEST_STOREY || depth > Joint.TOLERANCE && isIsolated(lowest, index, skeleton)) {
      Floor base = unnamed(bottom);
      floors.addFirst(base);
      skeleton.frameJoints().stream()
          .filter(joint -> joint.at().z() - bottom <= Math.min(ON_FLOOR, depth / 2))
          .forEach(joint -> onFloor.put(joint, base));
      findings.warn(
          "building.base-added", index.all(StbStory.class).getFirst(), lowest.name(), base.name());
    }
  }

  /** A floor on isolators sways, however short they are. */
  private static boolean isIsolated(Floor floor, StbIndex index, Skeleton skeleton) {
    return index.all(StbIsolatingDevice.class).stream()
        .flatMap(device -> Stream.of(device.getIdNodeStart(), device.getIdNodeEnd()))
        .anyMatch(node -> skeleton.joints().of(node).at().z() < floor.level() - Joint.TOLERANCE);
  }

  private void warnOfUnnamedLevels(Skeleton skeleton, Findings findings) {
    for (Member member : skeleton.members()) {
      if (member.kind().isFloorMember()
          && !onFloor.containsKey(member.start())
          && member.joints().noneMatch(onFloor::containsKey)) {
        findings.warnOfMany("building.between-floors", member.source());
      }
    }
  }

  private static Floor nearest(List<Floor> floors, Joint joint) {
    double z = joint.at().z();
    Floor nearest = floors.getFirst();
    for (Floor floor : floors) {
      if (Math.abs(floor.level() - z) < Math.abs(nearest.level() - z)) {
        nearest = floor;
      }
    }
    return nearest;
  }

  private static List<Floor> atColumnEnds(Skeleton skeleton) {
    Stream<Double> columnEnds =
        skeleton.members().stream()
            .filter(member -> member.kind() == MemberKind.COLUMN)
            .flatMap(member -> Stream.of(member.start().at().z(), member.end().at().z()));
    List<Floor> floors = new ArrayList<>(List.of(unnamed(lowestLevel(skeleton))));
    for (double level : columnEnds.sorted().toList()) {
      if (level - floors.getLast().level() > ON_FLOOR) {
        floors.add(unnamed(level));
      }
    }
    return floors;
  }

  private static double lowestLevel(Skeleton skeleton) {
    return skeleton.frameJoints().stream().mapToDouble(joint -> joint.at().z()).min().orElseThrow();
  }

  private static Floor unnamed(double level) {
    return new Floor("Z=" + Math.round(level), StoryKind.GENERAL, level);
  }
}
