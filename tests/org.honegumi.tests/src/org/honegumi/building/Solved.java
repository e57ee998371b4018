package org.honegumi.building;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.honegumi.building.seismic.StoryResult;
import org.honegumi.building.working.Step;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.Progress;
import org.honegumi.core.Severity;
import org.honegumi.frame.CaseResult;
import org.honegumi.frame.LineElement;
import org.honegumi.frame.MemberRef;
import org.honegumi.loads.Script;
import org.honegumi.workflow.Analysis;
import org.honegumi.workflow.AnalysisSource;
import org.honegumi.workflow.ElementName;
import org.honegumi.workflow.Workflow;

/** An analysed {@link Sketch}, with the look-ups that the tests share. */
public record Solved(Analysis analysis, Diagnostics diagnostics) {
  public static Solved of(Sketch sketch) {
    return of(sketch, "");
  }

  public static Solved of(Sketch sketch, String script) {
    Diagnostics diagnostics = new Diagnostics();
    return new Solved(analyze(sketch, script, diagnostics), diagnostics);
  }

  /** The errors of a sketch that must be refused. */
  public static List<Diagnostic> errorsOf(Sketch sketch) {
    Diagnostics diagnostics = new Diagnostics();
    assertThatThrownBy(() -> analyze(sketch, "", diagnostics))
        .isInstanceOf(InvalidInputException.class);
    return diagnostics.of(Severity.ERROR);
  }

  /** The working of a member, a node or a storey, such as {@code StbGirder} 1. */
  public static List<Step> working(Sketch sketch, String script, String kind, int id) {
    return Workflow.explain(
        sketch.document(),
        script.isEmpty() ? null : new Script("sketch.loads", script),
        new ElementName(kind, id),
        new Diagnostics(),
        Progress.NONE);
  }

  public Building building() {
    return analysis.building().orElseThrow();
  }

  public CaseResult result(String caseName) {
    return analysis.solution().caseNamed(caseName).orElseThrow();
  }

  /** The whole downward load of a case, in N. */
  public double weight(String caseName) {
    return -result(caseName).applied()[2];
  }

  public List<LineElement> elements(String kind, int id) {
    return analysis.solution().elements().stream()
        .filter(element -> element.member().equals(Optional.of(new MemberRef(kind, id))))
        .toList();
  }

  /** The downward load on the span of a level member, from the shears at its elements' ends. */
  public double spanLoad(String caseName, String kind, int id) {
    return elements(kind, id).stream()
        .map(result(caseName)::globalEndForces)
        .mapToDouble(forces -> forces[2] + forces[8])
        .sum();
  }

  public MemberStiffness stiffness(String kind, int id) {
    return MemberStiffness.of(building()).stream()
        .filter(member -> member.kind().equals(kind) && member.member() == id)
        .findFirst()
        .orElseThrow();
  }

  public List<StoryResult> stories(String caseName) {
    return analysis.stories().stream().filter(it -> it.caseName().equals(caseName)).toList();
  }

  /** The message of the warning with this code. */
  public String warning(String code) {
    return diagnostics.of(Severity.WARNING).stream()
        .filter(warning -> warning.code().equals(code))
        .map(Diagnostic::message)
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + code + " in " + diagnostics.all()));
  }

  private static Analysis analyze(Sketch sketch, String script, Diagnostics diagnostics) {
    return Workflow.analyze(
        sketch.document(),
        script.isEmpty() ? null : new Script("sketch.loads", script),
        AnalysisSource.REBUILD,
        diagnostics,
        Progress.NONE);
  }
}
