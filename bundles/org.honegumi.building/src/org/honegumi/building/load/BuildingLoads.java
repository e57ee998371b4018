package org.honegumi.building.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.building.section.Sections;
import org.honegumi.building.stiffness.Frame;
import org.honegumi.stb.Combination;
import org.honegumi.stb.StbIndex;

/**
 * Every load case and combination of a building, by name and in the order of the results.
 *
 * @param storyShears for KX and then KY, from the lowest storey up
 */
public record BuildingLoads(Map<String, Loads> cases, List<StoryShear> storyShears) {
  public static BuildingLoads gather(
      BuildingGeometry geometry,
      Frame frame,
      Sections sections,
      CalData data,
      List<Combination> combinations,
      Findings findings) {
    Skeleton skeleton = geometry.skeleton();
    StbIndex index = data.index();
    LoadCases cases = new LoadCases(index, findings);
    SlabTransfer slabs = new SlabTransfer(geometry.slabs(), findings);

    MemberWeight.add(skeleton, frame.slabAction(), cases.dead());
    cases.seismicWeight().addAll(cases.dead(), 1);
    findings.assume("self-weight");
    FloorLoads.add(geometry.slabs(), slabs, data, cases, findings);
    LoadPathWarnings.report(geometry, data.root().getStbModel(), findings);
    AttachedWeight attached = new AttachedWeight(skeleton, slabs, cases, findings);
    attached.addWalls(geometry.walls(), frame);
    attached.addParapets(index, sections);
    attached.addFoundations(index, sections);
    new AdditionalLoads(skeleton, slabs, cases, findings).add(data);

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
      shears.addAll(seismic.add(direction, index, cases.seismic(direction)));
    }
    EObject declaredIn = Objects.requireNonNullElse(data.root().getStbExtensions(), data.root());
    return new BuildingLoads(cases.withCombinations(combinations, declaredIn, findings), shears);
  }
}
