package org.honegumi.building.working;

import java.util.Set;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.stiffness.Beam;
import org.honegumi.building.stiffness.Frame;
import org.honegumi.design.SectionProperties;
import org.honegumi.stb.model.StbAnaLoadBeamCMQ;
import org.honegumi.stb.model.StbAnaLoadCase;
import org.honegumi.stb.model.StbAnaModel;

/** The last steps of a member's working: what its elements are solved with, and what they carry. */
public final class SolvedFigures {
  private SolvedFigures() {}

  public static void explain(
      Frame frame, Set<String> caseNames, StbAnaModel model, Findings findings) {
    for (Beam beam : frame.beams()) {
      if (findings.explains(beam.element().member().source())) {
        explain(beam, findings);
        model.getStbAnaLoadCases().getStbAnaLoadCase().stream()
            .filter(loadCase -> caseNames.contains(loadCase.getName()))
            .forEach(loadCase -> explain(beam.element(), loadCase, findings));
      }
    }
  }

  private static void explain(Beam beam, Findings findings) {
    Element element = beam.element();
    SectionProperties properties = beam.properties();
    findings.explain(
        element.member().source(),
        "as-solved",
        step ->
            step.with("x", element.offset(), Unit.MM)
                .with("L", element.length(), Unit.MM)
                .gives("A", properties.area(), Unit.MM2)
                .gives("Ay", properties.shearAreaY(), Unit.MM2)
                .gives("Az", properties.shearAreaZ(), Unit.MM2)
                .gives("Iy", properties.iy(), Unit.MM4)
                .gives("Iz", properties.iz(), Unit.MM4)
                .gives("J", properties.j(), Unit.MM4),
        element.id());
  }

  private static void explain(Element element, StbAnaLoadCase loadCase, Findings findings) {
    loadCase.getStbAnaLoadBeam().stream()
        .filter(load -> load.getIdMember() == element.id())
        .flatMap(load -> load.getStbAnaLoadBeamCMQ().stream())
        .forEach(
            cmq ->
                findings.explain(
                    element.member().source(),
                    "span-loads",
                    step -> withForces(step, cmq),
                    element.id(),
                    loadCase.getName()));
  }

  private static Step withForces(Step step, StbAnaLoadBeamCMQ cmq) {
    Step listed = step;
    if (cmq.getStartN() != 0 || cmq.getEndN() != 0) {
      listed = listed.gives("Ni", cmq.getStartN(), Unit.KN).gives("Nj", cmq.getEndN(), Unit.KN);
    }
    if (cmq.getStartQz() != 0 || cmq.getEndQz() != 0) {
      listed =
          listed
              .gives("Cyi", cmq.getStartCy(), Unit.KN_M)
              .gives("Cyj", cmq.getEndCy(), Unit.KN_M)
              .gives("M0y", cmq.getCenterM0y(), Unit.KN_M)
              .gives("Qzi", cmq.getStartQz(), Unit.KN)
              .gives("Qzj", cmq.getEndQz(), Unit.KN);
    }
    if (cmq.getStartQy() != 0 || cmq.getEndQy() != 0) {
      listed =
          listed
              .gives("Czi", cmq.getStartCz(), Unit.KN_M)
              .gives("Czj", cmq.getEndCz(), Unit.KN_M)
              .gives("M0z", cmq.getCenterM0z(), Unit.KN_M)
              .gives("Qyi", cmq.getStartQy(), Unit.KN)
              .gives("Qyj", cmq.getEndQy(), Unit.KN);
    }
    if (cmq.getStartT() != 0 || cmq.getEndT() != 0) {
      listed = listed.gives("Ti", cmq.getStartT(), Unit.KN_M).gives("Tj", cmq.getEndT(), Unit.KN_M);
    }
    return listed;
  }
}
