package org.honegumi.building.model;

import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.load.BuildingLoads;
import org.honegumi.building.load.Loads;
import org.honegumi.building.stiffness.Frame;
import org.honegumi.frame.FixedEndForces;
import org.honegumi.frame.SpanLoads;
import org.honegumi.stb.model.StbAnaAnalysisStaticLinear;
import org.honegumi.stb.model.StbAnaLoadCase;
import org.honegumi.stb.model.StbAnaLoadNode;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbFactory;

/** Writes a frame and its loads as a {@code StbAnaModel} that any program can solve. */
public final class AnalysisModelWriter {
  /** The name of the models that we build. */
  public static final String MODEL_NAME = "Honegumi";

  private static final StbFactory FACTORY = StbFactory.eINSTANCE;

  private AnalysisModelWriter() {}

  public static WrittenModel write(Skeleton skeleton, Frame frame, BuildingLoads loads) {
    ModelDraft draft = new ModelDraft(skeleton);
    SpanLoads shapes = new SpanLoads();
    new StructureWriter(draft).write(skeleton, frame);
    loads.earthquakes().writeTo(draft, frame);
    loads.cases().forEach((name, ofCase) -> addCase(draft, name, ofCase, shapes));
    StbAnaModel model = draft.finish();
    model.setName(MODEL_NAME);
    FixedEndForces.write(model, shapes);
    return new WrittenModel(model, shapes, draft.sources());
  }

  private static void addCase(ModelDraft draft, String name, Loads loads, SpanLoads shapes) {
    StbAnaLoadCase loadCase = FACTORY.createStbAnaLoadCase();
    loadCase.setName(name);
    int caseId = draft.addNumbered(loadCase);
    loads.onJoints().forEach((joint, load) -> loadCase.getStbAnaLoadNode().add(at(joint, load)));
    loads
        .onElements()
        .forEach((element, all) -> all.forEach(load -> shapes.add(caseId, element.id(), load)));

    StbAnaAnalysisStaticLinear analysis = FACTORY.createStbAnaAnalysisStaticLinear();
    analysis.setName(name);
    analysis.setIdLoadCase(caseId);
    draft.addNumbered(analysis);
  }

  private static StbAnaLoadNode at(Joint joint, Loads.JointLoad load) {
    StbAnaLoadNode node = FACTORY.createStbAnaLoadNode();
    node.setIdNode(joint.id());
    node.setUx(load.force().x());
    node.setUy(load.force().y());
    node.setUz(load.force().z());
    if (load.moment().length() > 0) {
      node.setTx(load.moment().x());
      node.setTy(load.moment().y());
      node.setTz(load.moment().z());
    }
    return node;
  }
}
