package org.honegumi.building;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Floors;
import org.honegumi.building.geometry.Overlaps;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.geometry.Slabs;
import org.honegumi.building.geometry.Wall;
import org.honegumi.building.geometry.Walls;
import org.honegumi.building.input.CalData;
import org.honegumi.building.input.UnhonouredInput;
import org.honegumi.building.load.BuildingLoads;
import org.honegumi.building.load.StoryShear;
import org.honegumi.building.model.AnalysisModelWriter;
import org.honegumi.building.section.Sections;
import org.honegumi.building.stiffness.Frame;
import org.honegumi.building.stiffness.FrameRules;
import org.honegumi.core.Assumptions;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Progress;
import org.honegumi.frame.SpanLoads;
import org.honegumi.stb.Combination;
import org.honegumi.stb.Combinations;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.AnaLineElement;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbAnaNode;
import org.honegumi.stb.model.StbNode;

/**
 * A building made ready to solve.
 *
 * @param model belongs to no document yet
 * @param spanLoads the shapes of the model's CMQ loads
 */
public record Building(
    StbAnaModel model,
    SpanLoads spanLoads,
    BuildingGeometry geometry,
    Frame frame,
    List<StoryShear> storyShears,
    List<String> assumptions) {

  /**
   * Builds the analysis model of a document that has passed the model checks, with the loads of its
   * {@code StbCalData}. The document is not changed.
   */
  public static Building of(StbDocument document, Diagnostics diagnostics, Progress progress) {
    Assumptions assumptions = new Assumptions();
    Findings findings = new Findings(document, diagnostics, assumptions);
    StbIndex index = StbIndex.of(document.root());
    CalData data = new CalData(document.root(), index);
    Sections sections = new Sections(document, index, diagnostics, assumptions);
    UnhonouredInput.report(data, findings);

    Skeleton skeleton = new Skeleton(index, data.activeNodeIds(), sections, findings);
    List<Slab> slabs = Slabs.lay(index, skeleton, sections, findings);
    List<Wall> walls = Walls.stand(index, skeleton, sections, findings);
    if (skeleton.members().isEmpty() && !diagnostics.hasErrors()) {
      findings.error("building.no-members", document.root());
    }
    findings.endStage();
    progress.checkCancelled();

    BuildingGeometry geometry =
        new BuildingGeometry(skeleton, slabs, walls, new Floors(index, skeleton, findings));
    Overlaps.report(geometry, findings);
    Frame frame = FrameRules.apply(geometry, data, findings);
    progress.checkCancelled();
    List<Combination> combinations = Combinations.read(document, diagnostics);
    BuildingLoads loads =
        BuildingLoads.gather(geometry, frame, sections, data, combinations, findings);
    findings.endStage();
    progress.checkCancelled();

    SpanLoads shapes = new SpanLoads();
    StbAnaModel model = AnalysisModelWriter.write(skeleton, frame, loads.cases(), shapes);
    return new Building(model, shapes, geometry, frame, loads.storyShears(), assumptions.all());
  }

  /** Whether an analysis model is one that we built. */
  public static boolean isOurs(StbAnaModel model) {
    return AnalysisModelWriter.MODEL_NAME.equals(model.getName());
  }

  /** Makes what the solver says of a node or an element point at the line that it came from. */
  public void locateElementsIn(StbDocument document) {
    StbIndex own = StbIndex.within(model);
    Map<Integer, PlacedMember> sources = sources();
    for (AnaLineElement element : own.all(AnaLineElement.class)) {
      document.setOrigin(element, document.locate(sources.get(element.getId())));
    }
    StbIndex nodes = StbIndex.within(document.root().getStbModel().getStbNodes());
    for (StbAnaNode node : own.all(StbAnaNode.class)) {
      nodes
          .find(StbNode.class, node.getId())
          .ifPresent(source -> document.setOrigin(node, document.locate(source)));
    }
  }

  /** The member or wall that each element stands for, by element id. */
  public Map<Integer, PlacedMember> sources() {
    Map<Integer, PlacedMember> sources = new HashMap<>();
    frame.beams().forEach(it -> sources.put(it.element().id(), it.element().member().source()));
    frame.trusses().forEach(truss -> sources.put(truss.id(), truss.source()));
    return sources;
  }
}
