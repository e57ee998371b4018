package org.honegumi.building.seismic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.honegumi.building.Building;
import org.honegumi.building.geometry.Joint;
import org.honegumi.frame.CaseResult;
import org.honegumi.frame.FrameSolution;
import org.honegumi.frame.LineElement;

/** Drift, Rs and Re of each storey, as Articles 82-2 and 82-6 of the Enforcement Order ask. */
public final class StoryResults {
  private StoryResults() {}

  /** For KX and then KY, from the lowest storey up. */
  public static List<StoryResult> of(Building building, FrameSolution solution) {
    Map<Integer, LineElement> solved =
        solution.elements().stream().collect(Collectors.toMap(LineElement::id, it -> it));
    List<StorySway> sways = new ArrayList<>();
    for (StoryShear story : building.loads().earthquakes().storyShears()) {
      CaseResult result = solution.caseNamed(story.direction().name()).orElseThrow();
      sways.add(StorySway.of(story, building, solved, result));
    }
    return sways.stream().map(sway -> result(sway, sways)).toList();
  }

  private static StoryResult result(StorySway sway, List<StorySway> all) {
    StoryShear story = sway.story();
    double meanRigidity =
        all.stream()
            .filter(other -> other.story().direction() == story.direction())
            .filter(other -> other.story().isOrdinary())
            .mapToDouble(StorySway::rigidity)
            .average()
            .orElse(Double.NaN);
    double torsionalStiffness =
        all.stream()
            .filter(other -> other.story().foot().equals(story.foot()))
            .mapToDouble(StorySway::torsionalStiffness)
            .sum();
    double elasticRadius = Math.sqrt(torsionalStiffness / sway.stiffness());
    return new StoryResult(
        story.direction().name(),
        story.foot().name(),
        story.weight(),
        story.ai(),
        story.ci(),
        story.shear(),
        sway.largestAngle(),
        sway.rigidity() / meanRigidity,
        elasticRadius > Joint.TOLERANCE ? sway.eccentricity() / elasticRadius : Double.NaN,
        story.height());
  }
}
