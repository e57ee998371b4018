package org.honegumi.building.seismic;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.load.LateralCase;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.StbCalEarthquakeforce;
import org.honegumi.stb.model.StbCalEarthquakeforces;
import org.honegumi.stb.model.StbCalShearcoefficients;
import org.honegumi.stb.model.StbCalShearforces;
import org.honegumi.stb.model.StoryValue;

/** The shear coefficients, shears and forces that a file gives directly for one seismic case. */
final class GivenValues {
  /** By the floor that a force acts on, or that is at the head of a storey. */
  private final Map<FloorPart, StoryValue> values = new LinkedHashMap<>();

  private GivenValues() {}

  /** By the name of each case. A force outranks a shear, and that a coefficient. */
  static Map<String, GivenValues> read(
      List<LateralCase> cases, Stories stories, StbIndex index, Findings findings) {
    Map<String, GivenValues> byCase = new HashMap<>();
    cases.forEach(it -> byCase.put(it.name(), new GivenValues()));
    BiConsumer<StoryValue, Integer> add =
        (value, caseId) ->
            caseWithId(cases, caseId)
                .ifPresentOrElse(
                    it -> byCase.get(it.name()).add(value, stories, findings),
                    () -> findings.error("building.not-a-seismic-case", value, "" + caseId));
    for (StbCalShearcoefficients list : index.all(StbCalShearcoefficients.class)) {
      list.getStbCalShearcoefficient().forEach(it -> add.accept(it, list.getIdLoadcase()));
    }
    for (StbCalShearforces list : index.all(StbCalShearforces.class)) {
      list.getStbCalShearforce().forEach(it -> add.accept(it, list.getIdLoadcase()));
    }
    for (StbCalEarthquakeforces list : index.all(StbCalEarthquakeforces.class)) {
      list.getStbCalEarthquakeforce().forEach(it -> add.accept(it, list.getIdLoadcase()));
    }
    return byCase;
  }

  static Optional<LateralCase> caseWithId(List<LateralCase> cases, int id) {
    return cases.stream()
        .filter(it -> it.given().stream().anyMatch(given -> given.getId() == id))
        .findFirst();
  }

  boolean isEmpty() {
    return values.isEmpty();
  }

  Optional<StoryValue> at(FloorPart head) {
    return Optional.ofNullable(values.get(head));
  }

  private void add(StoryValue value, Stories stories, Findings findings) {
    Optional<FloorPart> head =
        value instanceof StbCalEarthquakeforce
            ? stories.parts().named(value, findings)
            : headOver(value, stories, findings);
    head.map(it -> values.put(it, value))
        .ifPresent(
            earlier ->
                findings.warn("building.seismic-value-outranked", earlier, StbNames.label(value)));
  }

  private static Optional<FloorPart> headOver(
      StoryValue value, Stories stories, Findings findings) {
    FloorParts parts = stories.parts();
    Optional<FloorPart> head =
        stories.all().stream()
            .filter(story -> story.group().equals(parts.groupOf(value)))
            .filter(story -> parts.floorOf(value).equals(Optional.of(story.foot())))
            .map(Story::head)
            .findFirst();
    if (head.isEmpty()) {
      findings.error("building.no-such-storey", value, parts.storyName(value));
    }
    return head;
  }
}
