package org.honegumi.building.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Floor;
import org.honegumi.building.geometry.Floors;
import org.honegumi.building.geometry.Joint;
import org.locationtech.jts.geom.Geometry;

/**
 * Finds the bodies of each storey, from the top down. What stands in a storey is one body if
 * anything above the storey's mid-height joins it, so rafters join the two sides of a hall.
 */
final class WindBodies {
  /** The joints of an element, a slab or a wall, which reach from one floor's index to another. */
  private record Link(
      List<Joint> joints, Optional<Element> element, boolean isSlab, int low, int high) {}

  /** The head's joints, and the links that cross the storey, of one body. */
  private record Parts(List<Joint> head, List<Link> crossing) {
    Parts() {
      this(new ArrayList<>(), new ArrayList<>());
    }

    List<Joint> joints() {
      return Stream.concat(head.stream(), crossing.stream().flatMap(link -> link.joints.stream()))
          .toList();
    }
  }

  private final Floors floors;
  private final List<Floor> aboveGround;
  private final List<Link> links = new ArrayList<>();
  private final Map<Joint, Integer> floorIndices = new HashMap<>();

  /** Leads from each joint towards the highest of those that it is joined to. */
  private final Map<Joint, Joint> higher = new HashMap<>();

  private final Set<Joint> withSlab = new HashSet<>();
  private final Map<Integer, Map<WindBody, Joint>> byHead = new HashMap<>();

  WindBodies(BuildingGeometry geometry, List<Floor> aboveGround) {
    floors = geometry.floors();
    this.aboveGround = aboveGround;
    geometry
        .skeleton()
        .elements()
        .forEach(it -> addLink(List.of(it.start(), it.end()), Optional.of(it), false));
    geometry.slabs().forEach(slab -> addLink(List.copyOf(slab.joints()), Optional.empty(), true));
    geometry
        .walls()
        .forEach(
            wall ->
                addLink(
                    wall.source().getStbNodeIdOrder().stream()
                        .map(geometry.skeleton().joints()::of)
                        .toList(),
                    Optional.empty(),
                    false));
    for (int head = aboveGround.size() - 1; head > 0; head--) {
      byHead.put(head, find(head));
    }
  }

  /** Of the storey under the floor with this index among those above ground. */
  List<WindBody> under(int head) {
    return List.copyOf(byHead.get(head).keySet());
  }

  private void addLink(List<Joint> joints, Optional<Element> element, boolean isSlab) {
    var reach = joints.stream().mapToInt(this::floorIndex).summaryStatistics();
    links.add(new Link(joints, element, isSlab, reach.getMin(), reach.getMax()));
  }

  /** Of its own floor, or else of the nearest. */
  private int floorIndex(Joint joint) {
    return floorIndices.computeIfAbsent(
        joint,
        _ ->
            aboveGround.indexOf(
                floors
                    .of(joint)
                    .orElseGet(
                        () ->
                            floors.all().stream()
                                .min(
                                    Comparator.comparingDouble(
                                        it -> Math.abs(it.level() - joint.at().z())))
                                .orElseThrow())));
  }

  private Map<WindBody, Joint> find(int head) {
    Map<Joint, Parts> towers = towers(head);
    Map<Joint, Geometry> plans = new HashMap<>();
    towers.forEach((summit, parts) -> plans.put(summit, WindBody.planOf(parts.joints())));
    Map<WindBody, Joint> bodies = new LinkedHashMap<>();
    towers.forEach(
        (summit, parts) -> {
          Geometry plan = plans.get(summit);
          // A frame that stands free inside another is out of the wind.
          if (plans.values().stream()
              .noneMatch(other -> other.getArea() > plan.getArea() && other.covers(plan))) {
            List<WindBody> carried =
                byHead.getOrDefault(head + 1, Map.of()).entrySet().stream()
                    .filter(
                        upper -> towers.size() == 1 || summitOf(upper.getValue()).equals(summit))
                    .map(Map.Entry::getKey)
                    .toList();
            bodies.put(
                new WindBody(
                    plan, foot(parts, plan, head - 1), head(parts, head), summit.at().z(), carried),
                summit);
          }
        });
    return bodies;
  }

  /** By their highest joints. Frames with no slab are no towers of their own. */
  private Map<Joint, Parts> towers(int head) {
    List<Link> crossing = new ArrayList<>();
    for (Link link : links) {
      if (link.low <= head && head <= link.high) {
        List<Joint> upper = above(link, head);
        upper.forEach(joint -> join(upper.getFirst(), joint));
        if (link.isSlab) {
          withSlab.add(summitOf(upper.getFirst()));
        }
        if (link.low < head) {
          crossing.add(link);
        }
      }
    }
    Map<Joint, Parts> separate = new LinkedHashMap<>();
    floors
        .jointsOn(aboveGround.get(head))
        .forEach(
            joint -> separate.computeIfAbsent(summitOf(joint), _ -> new Parts()).head.add(joint));
    crossing.forEach(
        link ->
            separate
                .computeIfAbsent(summitOf(above(link, head).getFirst()), _ -> new Parts())
                .crossing
                .add(link));

    boolean hasTowers = separate.keySet().stream().filter(withSlab::contains).count() > 1;
    Map<Joint, Parts> towers = new LinkedHashMap<>();
    List<Joint> others =
        separate.keySet().stream()
            .filter(summit -> !hasTowers || !withSlab.contains(summit))
            .sorted(Comparator.comparingDouble(summit -> -summit.at().z()))
            .toList();
    separate.forEach(
        (summit, parts) -> {
          Parts whole =
              towers.computeIfAbsent(
                  hasTowers && withSlab.contains(summit) ? summit : others.getFirst(),
                  _ -> new Parts());
          whole.head.addAll(parts.head);
          whole.crossing.addAll(parts.crossing);
        });
    return towers;
  }

  private WindBody.Edge head(Parts parts, int head) {
    List<Element> passing = passing(parts, head);
    return new WindBody.Edge(
        parts.head.isEmpty() && passing.isEmpty()
            ? parts.crossing.stream()
                .flatMap(
                    link -> link.element.isPresent() ? above(link, head).stream() : Stream.empty())
                .distinct()
                .toList()
            : parts.head,
        passing);
  }

  /** The floor's joints within the body's plan, or all of them if nothing else is there. */
  private WindBody.Edge foot(Parts parts, Geometry plan, int foot) {
    List<Joint> all = floors.jointsOn(aboveGround.get(foot));
    List<Joint> within = all.stream().filter(joint -> WindBody.covers(plan, joint)).toList();
    List<Element> passing = passing(parts, foot);
    return new WindBody.Edge(within.isEmpty() && passing.isEmpty() ? all : within, passing);
  }

  private List<Element> passing(Parts parts, int index) {
    Floor floor = aboveGround.get(index);
    return parts.crossing.stream()
        .flatMap(link -> link.element.stream())
        .filter(it -> it.kind().isUpright())
        .filter(
            it -> (it.start().at().z() - floor.level()) * (it.end().at().z() - floor.level()) < 0)
        .filter(
            it ->
                Stream.of(it.start(), it.end())
                    .noneMatch(end -> floors.of(end).equals(Optional.of(floor))))
        .toList();
  }

  private List<Joint> above(Link link, int head) {
    return link.joints.stream().filter(joint -> floorIndex(joint) >= head).toList();
  }

  private void join(Joint first, Joint second) {
    Joint one = summitOf(first);
    Joint other = summitOf(second);
    if (!one.equals(other)) {
      Joint upper = one.at().z() >= other.at().z() ? one : other;
      Joint lower = upper.equals(one) ? other : one;
      higher.put(lower, upper);
      if (withSlab.remove(lower)) {
        withSlab.add(upper);
      }
    }
  }

  private Joint summitOf(Joint joint) {
    Joint summit = joint;
    for (Joint next = higher.get(summit); next != null; next = higher.get(summit)) {
      // Halving the path keeps later look-ups short.
      Joint beyond = higher.getOrDefault(next, next);
      higher.put(summit, beyond);
      summit = beyond;
    }
    return summit;
  }
}
