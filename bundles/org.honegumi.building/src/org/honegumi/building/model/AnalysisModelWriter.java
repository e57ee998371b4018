package org.honegumi.building.model;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Skeleton;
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

  /** The shapes of the span loads, which the model holds as CMQ only, go to {@code shapes}. */
  public static StbAnaModel write(
      Skeleton skeleton, Frame frame, Map<String, Loads> cases, SpanLoads shapes) {
    StbAnaModel model = FACTORY.createStbAnaModel();
    model.setName(MODEL_NAME);
    addContainers(model);
    new StructureWriter(model).write(skeleton, frame);
    cases.forEach((name, loads) -> addCase(model, name, loads, shapes));
    removeEmptyParts(model);
    FixedEndForces.write(model, shapes);
    return model;
  }

  private static void addCase(StbAnaModel model, String name, Loads loads, SpanLoads shapes) {
    StbAnaLoadCase loadCase = FACTORY.createStbAnaLoadCase();
    loadCase.setName(name);
    int caseId = PropertyTable.append(model.getStbAnaLoadCases().getStbAnaLoadCase(), loadCase);
    loads.onJoints().forEach((joint, load) -> loadCase.getStbAnaLoadNode().add(at(joint, load)));
    loads
        .onElements()
        .forEach((element, all) -> all.forEach(load -> shapes.add(caseId, element.id(), load)));

    StbAnaAnalysisStaticLinear analysis = FACTORY.createStbAnaAnalysisStaticLinear();
    analysis.setName(name);
    analysis.setIdLoadCase(caseId);
    PropertyTable.append(model.getStbAnaAnalyses().getStbAnaAnalysisStaticLinear(), analysis);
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

  private static void addContainers(EObject parent) {
    for (var part : parent.eClass().getEAllContainments()) {
      if (!part.isMany()) {
        EObject container = EcoreUtil.create(part.getEReferenceType());
        parent.eSet(part, container);
        addContainers(container);
      }
    }
  }

  private static void removeEmptyParts(EObject parent) {
    for (EObject child : List.copyOf(parent.eContents())) {
      removeEmptyParts(child);
      if (child.eClass().getEAllStructuralFeatures().stream().noneMatch(child::eIsSet)) {
        EcoreUtil.remove(child);
      }
    }
  }
}
