package org.honegumi.building.seismic;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Floor;
import org.honegumi.building.geometry.Floors;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.load.Loads;
import org.honegumi.building.stiffness.Frame;
import org.honegumi.building.stiffness.Supports;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.StbCalGravityPointWeight;
import org.honegumi.stb.model.StbCalSeismicWeight;
import org.honegumi.stb.model.StbStory;
import org.honegumi.stb.model.StoryValue;

/** The floors of each seismic group, what each stands on, and what each weighs. */
final class FloorParts {
  private record Key(SeismicGroup group, Floor floor) {}

  private final Map<Key, FloorPart> parts = new LinkedHashMap<>();
  private final Map<FloorPart, Map<FloorPart, Double>> bearers = new HashMap<>();
  private final Map<SeismicGroup, List<FloorPart>> byGroup;
  private final FloorDivisions divisions;
  private final Floors floors;
  private final SeismicGroups groups;

  FloorParts(FloorDivisions divisions, SeismicGroups groups, Frame frame) {
    this.divisions = divisions;
    this.groups = groups;
    floors = divisions.geometry().floors();
    Skeleton skeleton = divisions.geometry().skeleton();
    for (Floor floor : floors.all()) {
      floors.jointsOn(floor).forEach(joint -> made(groups.of(joint), floor).addJoint(joint));
      if (floors.jointsOn(floor).isEmpty()) {
        skeleton.frameJoints().stream()
            .filter(joint -> floors.sharesOf(joint).containsKey(floor))
            .forEach(joint -> made(groups.of(joint), floor));
      }
    }
    byGroup = parts.values().stream().collect(Collectors.groupingBy(FloorPart::group));
    Optional<Links> links =
        groups.isDivided() ? Optional.of(new Links(skeleton, frame)) : Optional.empty();
    for (FloorPart part : parts.values()) {
      List<FloorPart> reached = links.map(it -> reachedFrom(part, it)).orElse(List.of());
      bearers.put(part, bearers(part, reached, frame.supports()));
    }
  }

  /** From the lowest up. */
  List<FloorPart> all() {
    return List.copyOf(parts.values());
  }

  /** The parts of one lower floor that carry it, each with its share. None on the ground. */
  Map<FloorPart, Double> under(FloorPart part) {
    return bearers.get(part);
  }

  /** The part that a value is given to. It is an error if there is none. */
  Optional<FloorPart> named(StoryValue value, Findings findings) {
    Optional<FloorPart> part = floorOf(value).map(it -> parts.get(new Key(groupOf(value), it)));
    if (part.isEmpty()) {
      findings.error("building.no-such-floor", value, storyName(value));
    }
    return part;
  }

  SeismicGroup groupOf(StoryValue value) {
    return groups.withId(value.getIdSeismicCondition());
  }

  Optional<Floor> floorOf(StoryValue value) {
    return divisions.floor(value.getIdStory());
  }

  String storyName(StoryValue value) {
    return StbNames.label(divisions.index().find(StbStory.class, value.getIdStory()).orElseThrow());
  }

  void weigh(Loads seismicWeight, Findings findings) {
    seismicWeight.weightsAtJoints().forEach(this::addWeight);
    for (StbCalSeismicWeight given : divisions.index().all(StbCalSeismicWeight.class)) {
      swaying(given, findings).ifPresent(part -> part.correctWeight(given.getWeight()));
    }
    for (StbCalGravityPointWeight given : divisions.index().all(StbCalGravityPointWeight.class)) {
      swaying(given, findings)
          .ifPresent(part -> part.correctCentre(given.getX(), given.getY(), given.getWeight()));
    }
  }

  private Optional<FloorPart> swaying(StoryValue value, Findings findings) {
    Optional<FloorPart> part = named(value, findings);
    if (part.isPresent() && under(part.get()).isEmpty()) {
      findings.warn("building.weight-on-base", value, storyName(value));
    }
    return part;
  }

  /** A joint between two floors is shared between them as a simple beam's load would be. */
  private void addWeight(Joint joint, double weight) {
    SeismicGroup group = groups.of(joint);
    Optional<FloorPart> own = floors.of(joint).map(floor -> parts.get(new Key(group, floor)));
    if (own.isPresent()) {
      own.get().addWeight(joint, weight);
      return;
    }
    double z = joint.at().z();
    List<FloorPart> candidates = byGroup.containsKey(group) ? byGroup.get(group) : all();
    FloorPart above =
        candidates.stream()
            .filter(part -> part.floor().level() > z)
            .findFirst()
            .orElse(candidates.getLast());
    double head = above.floor().level();
    double upper = 1;
    for (Map.Entry<FloorPart, Double> below : under(above).entrySet()) {
      double lower = Math.clamp((head - z) / (head - below.getKey().floor().level()), 0, 1);
      if (lower > 0) {
        addShare(below.getKey(), joint, lower * below.getValue() * weight);
      }
      upper = 1 - lower;
    }
    addShare(above, joint, upper * weight);
  }

  /**
   * A force partway up a column or a wall would miss a part of the storey; a landing needs its own.
   */
  private void addShare(FloorPart part, Joint joint, double weight) {
    boolean isLanding =
        divisions.geometry().skeleton().elementsAt(joint).stream()
            .anyMatch(element -> element.kind().isFloorMember());
    part.addWeight(isLanding ? joint : part.inLineWith(joint), weight);
  }

  private FloorPart made(SeismicGroup group, Floor floor) {
    return parts.computeIfAbsent(new Key(group, floor), _ -> new FloorPart(group, floor));
  }

  /** For each joint of a lower floor that its columns, walls and devices come down on, its part. */
  private List<FloorPart> reachedFrom(FloorPart part, Links links) {
    Predicate<Joint> isLower =
        joint -> floors.of(joint).filter(it -> it.level() < part.floor().level()).isPresent();
    Function<Joint, Stream<Joint>> down =
        joint ->
            isLower.test(joint)
                ? Stream.empty()
                : links.from(joint).filter(next -> next.at().z() < joint.at().z());
    return Links.spread(part.joints(), down).stream()
        .filter(isLower)
        .map(joint -> parts.get(new Key(groups.of(joint), floors.of(joint).orElseThrow())))
        .toList();
  }

  private Map<FloorPart, Double> bearers(
      FloorPart part, List<FloorPart> reached, Supports supports) {
    List<FloorPart> lower =
        all().stream().filter(it -> it.floor().level() < part.floor().level()).toList();
    List<FloorPart> own = lower.stream().filter(it -> it.group().equals(part.group())).toList();
    List<FloorPart> highest = highest(Stream.concat(own.stream(), reached.stream()).toList());
    if (!own.isEmpty() && highest.contains(own.getLast())) {
      return Map.of(own.getLast(), 1.0);
    }
    if (highest.isEmpty() && part.joints().stream().allMatch(it -> supports.at(it).isEmpty())) {
      // It hangs from another group, and its force must not be lost.
      highest = highest(lower);
    }
    Map<FloorPart, Double> shares = new LinkedHashMap<>();
    for (FloorPart bearer : highest) {
      shares.merge(bearer, 1.0 / highest.size(), Double::sum);
    }
    return shares;
  }

  private static List<FloorPart> highest(List<FloorPart> parts) {
    double level = parts.stream().mapToDouble(it -> it.floor().level()).max().orElse(0);
    return parts.stream().filter(it -> it.floor().level() == level).toList();
  }
}
