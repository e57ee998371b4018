package org.honegumi.building.load;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.building.section.Sections;
import org.honegumi.building.seismic.Earthquakes;
import org.honegumi.building.stiffness.Frame;
import org.honegumi.building.weight.SlabTransfer;
import org.honegumi.building.weight.Weights;
import org.honegumi.stb.Combination;
import org.honegumi.stb.StbIndex;

/** Every load case and combination of a building, by name and in the order of the results. */
public record BuildingLoads(Map<String, Loads> cases, Earthquakes earthquakes) {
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

    Weights.add(geometry, frame, sections, data, slabs, cases, findings);
    new AdditionalLoads(skeleton, slabs, cases, findings).add(data);

    Earthquakes earthquakes = Earthquakes.add(geometry, frame, data, cases, findings);
    EObject declaredIn = Objects.requireNonNullElse(data.root().getStbExtensions(), data.root());
    return new BuildingLoads(
        cases.withCombinations(combinations, declaredIn, findings), earthquakes);
  }
}
