package org.honegumi.building.seismic;

import java.util.ArrayList;
import java.util.List;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.input.CalData;
import org.honegumi.building.load.LoadCases;
import org.honegumi.building.model.ModelDraft;
import org.honegumi.building.stiffness.Frame;

/**
 * The seismic forces of a building.
 *
 * @param storyShears for KX and then KY, from the lowest storey up
 */
public record Earthquakes(List<StoryShear> storyShears) {
  /** Adds the forces to their cases. The seismic weight must be complete. */
  public static Earthquakes add(
      BuildingGeometry geometry, Frame frame, CalData data, LoadCases cases, Findings findings) {
    SeismicLoads seismic =
        new SeismicLoads(geometry, frame.supports(), cases.seismicWeight(), findings);
    for (String floor : seismic.weightlessFloors()) {
      findings.error("building.weightless-floor", data.root().getStbModel(), floor);
    }
    for (String floor : seismic.penthousesWithoutStorey()) {
      findings.warn("building.penthouse-on-top", data.root().getStbModel(), floor);
    }
    if (geometry.floors().all().size() < 2) {
      findings.warn("building.no-storeys", data.root().getStbModel());
    }
    List<StoryShear> shears = new ArrayList<>();
    for (SeismicDirection direction : SeismicDirection.values()) {
      shears.addAll(seismic.add(direction, data.index(), cases.seismic(direction)));
    }
    return new Earthquakes(shears);
  }

  /** Writes what the analysis model says of storeys and floors, after all its elements. */
  public void writeTo(ModelDraft draft, Frame frame) {
    frame.diaphragms().rigid().forEach(floor -> floor.writeTo(draft));
  }
}
