package org.honegumi.workflow;

import java.util.List;
import java.util.Optional;
import org.honegumi.building.Building;
import org.honegumi.building.seismic.StoryResult;
import org.honegumi.frame.FrameSolution;
import org.honegumi.stb.StbDocument;

/**
 * A finished analysis.
 *
 * @param document a copy of the input, with the script's loads and the model that was solved
 * @param building empty when the solved model does not come from the file's building
 * @param buildSeconds spent on all but the solver's ordering, factoring and solving
 */
public record Analysis(
    StbDocument document,
    FrameSolution solution,
    Optional<Building> building,
    List<StoryResult> stories,
    double buildSeconds) {

  public List<String> assumptions() {
    return building.map(Building::assumptions).orElse(List.of());
  }
}
