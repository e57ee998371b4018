package org.honegumi.building.working;

import java.util.List;
import java.util.Map;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.load.Loads;
import org.honegumi.building.stiffness.Beam;
import org.honegumi.building.stiffness.Frame;
import org.honegumi.design.SectionProperties;
import org.honegumi.frame.SpanLoad;
import org.honegumi.frame.Vector3;

/** The last steps of a member's working: what its elements are solved with, and what they carry. */
public final class SolvedFigures {
  private SolvedFigures() {}

  public static void explain(Frame frame, Map<String, Loads> cases, Findings findings) {
    for (Beam beam : frame.beams()) {
      if (findings.explains(beam.element().member().source())) {
        explain(beam, findings);
        cases.forEach(
            (name, loads) ->
                explain(
                    beam.element(),
                    name,
                    loads.onElements().getOrDefault(beam.element(), List.of()),
                    findings));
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

  private static void explain(
      Element element, String caseName, List<SpanLoad> loads, Findings findings) {
    Vector3 sum = Vector3.ZERO;
    for (SpanLoad load : loads) {
      sum =
          sum.plus(
              switch (load) {
                case SpanLoad.Point point -> point.force();
                case SpanLoad.Couple _ -> Vector3.ZERO;
                case SpanLoad.Distributed line ->
                    line.atFrom().plus(line.atTo()).times((line.to() - line.from()) / 2);
              });
    }
    Vector3 total = sum;
    if (!loads.isEmpty()) {
      findings.explain(
          element.member().source(),
          "span-loads",
          step ->
              step.gives("ΣPx", total.x(), Unit.KN)
                  .gives("ΣPy", total.y(), Unit.KN)
                  .gives("ΣPz", total.z(), Unit.KN),
          element.id(),
          caseName);
    }
  }
}
