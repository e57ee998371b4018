package org.honegumi.building.seismic;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.honegumi.building.device.IsolationSpring;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Floor;
import org.honegumi.building.geometry.Floors;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.load.Loads;
import org.honegumi.building.stiffness.Frame;
import org.honegumi.stb.model.StbModel;
import org.honegumi.stb.model.StoryKind;

/** The storeys of a building, from the lowest up, with their weights. */
final class Stories {
  private final Map<FloorPart, Story> byHead = new LinkedHashMap<>();
  private final List<IsolationSpring> isolators;
  private final List<Element> columns;
  private final SeismicGroups groups;
  private final FloorParts parts;
  private final Floors floors;
  private final Floor ground;

  Stories(FloorDivisions divisions, Frame frame, Loads seismicWeight, Findings findings) {
    floors = divisions.geometry().floors();
    isolators = frame.devices().isolation();
    columns =
        divisions.geometry().skeleton().elements().stream()
            .filter(element -> element.kind() == MemberKind.COLUMN)
            .toList();
    List<Floor> all = floors.all();
    ground =
        all.get(
            IntStream.range(1, all.size())
                .filter(i -> all.get(i - 1).kind() == StoryKind.BASEMENT)
                .max()
                .orElse(0));
    groups = new SeismicGroups(divisions, frame, findings);
    parts = new FloorParts(divisions, groups, frame);
    parts.weigh(seismicWeight, findings);
    parts.all().stream().filter(it -> !parts.under(it).isEmpty()).forEach(this::add);
    all().reversed().forEach(Story::passWeightDown);
  }

  List<Story> all() {
    return List.copyOf(byHead.values());
  }

  SeismicGroups groups() {
    return groups;
  }

  FloorParts parts() {
    return parts;
  }

  Floors floors() {
    return floors;
  }

  Floor ground() {
    return ground;
  }

  /** The highest storey that a group has or carries, and the steelier of two as high. */
  Story summitOf(SeismicGroup group) {
    List<Story> own = all().stream().filter(it -> it.group().equals(group)).toList();
    return all().stream()
        .filter(story -> story.group().equals(group) || own.stream().anyMatch(story::restsOn))
        .max(
            Comparator.comparingDouble(Story::heightAboveGround)
                .thenComparingDouble(Story::steelHeight))
        .orElseThrow();
  }

  List<IsolationSpring> isolatorsIn(Story story) {
    return isolatorsBetween(story.foot(), story.head());
  }

  private List<IsolationSpring> isolatorsBetween(Floor foot, FloorPart head) {
    return isolators.stream()
        .filter(it -> groups.of(it.top()).equals(head.group()))
        .filter(
            it -> {
              double middle = (it.bottom().at().z() + it.top().at().z()) / 2;
              return foot.level() <= middle && middle < head.floor().level();
            })
        .toList();
  }

  private void add(FloorPart head) {
    Map<Story, Double> under = new LinkedHashMap<>();
    parts
        .under(head)
        .forEach(
            (part, share) ->
                Optional.ofNullable(byHead.get(part)).ifPresent(it -> under.put(it, share)));
    Floor foot = parts.under(head).keySet().iterator().next().floor();
    boolean isIsolated =
        isolators.isEmpty()
            ? foot.kind() == StoryKind.ISOLATION
            : !isolatorsBetween(foot, head).isEmpty();
    StoryRole position = position(foot, head.floor(), under.keySet());
    byHead.put(head, new Story(head, foot, under, position, isIsolated, isSteel(foot, head)));
  }

  /** SS7 marks the floor that a penthouse stands on. A file may mark its top floor instead. */
  private StoryRole position(Floor foot, Floor head, Set<Story> under) {
    if (foot.level() < ground.level()) {
      return StoryRole.BASEMENT;
    }
    boolean isMarked =
        foot.kind() == StoryKind.PENTHOUSE
            || foot.kind() == StoryKind.ROOF && head.kind() == StoryKind.PENTHOUSE;
    return isMarked && foot.level() > ground.level()
            || under.stream().anyMatch(it -> it.position() == StoryRole.PENTHOUSE)
        ? StoryRole.PENTHOUSE
        : StoryRole.ORDINARY;
  }

  /** Whether most of its columns are. */
  private boolean isSteel(Floor foot, FloorPart head) {
    double middle = (foot.level() + head.floor().level()) / 2;
    int majority = 0;
    for (Element column : columns) {
      if (column.start().at().z() < middle != column.end().at().z() < middle
          && groups
              .of(column.member().source(), List.of(column.start(), column.end()))
              .equals(head.group())) {
        majority += column.member().isConcrete() ? -1 : 1;
      }
    }
    return majority > 0;
  }

  void report(StbModel model, Findings findings) {
    for (Story story : all()) {
      if (!story.head().hasWeight()) {
        findings.error("building.weightless-floor", model, story.head().floor().name());
      }
      if (story.role() == StoryRole.ISOLATION) {
        findings.assume("isolation-story", story.label());
      }
    }
    Floor top = floors.all().getLast();
    if (top.kind() == StoryKind.PENTHOUSE
        && all().stream().noneMatch(it -> it.position() == StoryRole.PENTHOUSE)) {
      findings.warn("building.penthouse-on-top", model, top.name());
    }
    if (byHead.isEmpty()) {
      findings.warn("building.no-storeys", model);
    }
  }
}
