package org.honegumi.building.seismic;

import java.util.ArrayList;
import java.util.List;
import org.honegumi.building.Building;
import org.honegumi.building.device.IsolationSpring;
import org.honegumi.frame.CaseResult;
import org.honegumi.frame.FrameSolution;

/** Drift, Rs and Re of each storey, as Articles 82-2 and 82-6 of the Enforcement Order ask. */
public final class StoryResults {
  private StoryResults() {}

  /** Case by case, and in each from the lowest storey up. */
  public static List<StoryResult> of(Building building, FrameSolution solution) {
    Earthquakes earthquakes = building.loads().earthquakes();
    Stories stories = earthquakes.stories();
    StoryElements elements =
        new StoryElements(
            building.model(), building.sources(), building.geometry(), stories.groups());
    List<StorySway> sways = new ArrayList<>();
    for (StoryShear design : earthquakes.shears()) {
      CaseResult result = solution.caseNamed(design.loadCase().name()).orElseThrow();
      List<IsolationSpring> isolators = stories.isolatorsIn(design.story());
      sways.add(
          isolators.isEmpty()
              ? StorySway.of(design, elements, solution, result)
              : StorySway.ofIsolators(design, isolators));
    }
    return sways.stream().map(sway -> result(sway, sways)).toList();
  }

  private static StoryResult result(StorySway sway, List<StorySway> all) {
    StoryShear design = sway.design();
    Story story = design.story();
    return new StoryResult(
        design.loadCase().name(),
        story.foot().name(),
        story.head().weight(),
        design.ai(),
        design.ci(),
        design.shear(),
        sway.largestAngle(),
        sway.rigidity() / meanRigidity(design, all),
        story.height(),
        story.group().name(),
        story.role(),
        story.carried(),
        design.force(),
        design.ultimateShear(),
        balance(sway, all.stream().filter(it -> it.design().story() == story).toList()));
  }

  /** Over the ordinary storeys that carry it or that it carries, so not over another tower's. */
  private static double meanRigidity(StoryShear design, List<StorySway> all) {
    return all.stream()
        .filter(other -> other.design().loadCase() == design.loadCase())
        .filter(
            other -> {
              Story story = other.design().story();
              return story.role() == StoryRole.ORDINARY
                  && (story.restsOn(design.story()) || design.story().restsOn(story));
            })
        .mapToDouble(StorySway::rigidity)
        .average()
        .orElse(Double.NaN);
  }

  /** Torsion needs two cases at right angles: this one and its partner, or else KX and KY. */
  private static StoryResult.Balance balance(StorySway sway, List<StorySway> ofStory) {
    int degrees = sway.design().loadCase().degrees();
    List<StorySway> pair =
        ofStory.stream()
            .filter(
                other -> Math.floorMod(other.design().loadCase().degrees() - degrees, 180) == 90)
            .findFirst()
            .map(partner -> List.of(sway, partner))
            .orElse(ofStory.subList(0, 2));
    double torsionalStiffness = pair.stream().mapToDouble(StorySway::torsionalStiffness).sum();
    return new StoryResult.Balance(
        sway.design().story().carriedMass().centre(),
        pair.getFirst().centreAcross().plus(pair.getLast().centreAcross()),
        sway.stiffness(),
        sway.eccentricity(),
        Math.sqrt(torsionalStiffness / sway.stiffness()));
  }
}
