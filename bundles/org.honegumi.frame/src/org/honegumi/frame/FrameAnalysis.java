package org.honegumi.frame;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Location;
import org.honegumi.core.Progress;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbAnaNode;

/** Linear static analysis of a {@code StbAnaModel}. */
public final class FrameAnalysis {
  private FrameAnalysis() {}

  /**
   * Solves every load case. Structure and loads come from the model alone, which is not changed.
   *
   * @param spanLoads the shapes behind the model's CMQ values, as far as they are at hand; they
   *     serve the forces between the ends of beams
   * @param locator where an object of the model stands in its file
   * @throws InvalidInputException after adding the errors to {@code diagnostics}
   */
  public static FrameSolution solve(
      StbAnaModel model,
      SpanLoads spanLoads,
      Function<EObject, Location> locator,
      Diagnostics diagnostics,
      Progress progress) {
    progress.stage(Findings.MESSAGES.text("stage.assemble"));
    Findings findings = new Findings(locator, diagnostics);
    ModelIndex index = new ModelIndex(model, findings);
    findings.stopOnErrors();
    Structure structure = Structure.read(model, index, findings);
    progress.checkCancelled();
    List<Loading> loadings = LoadingReader.read(model, structure, index, spanLoads, findings);
    List<StaticCase> cases = StaticCase.list(model, loadings, index, findings);
    findings.stopOnErrors();

    Freedoms freedoms = new Freedoms(structure);
    StaticSolver solver = new StaticSolver(structure, freedoms, findings);
    cases.forEach(solver::checkHeldFreedoms);
    findings.stopOnErrors();
    FactoredStiffness stiffness =
        FactoredStiffness.of(model, structure, freedoms, findings, progress);

    progress.stage(Findings.MESSAGES.text("stage.solve", cases.size()));
    long start = System.nanoTime();
    List<CaseResult> results = solver.solve(cases, stiffness, progress);
    findings.stopOnErrors();
    return new FrameSolution(
        model,
        freedoms.unknowns().size(),
        stiffness.factor().kernel().name(),
        new Timings(
            stiffness.orderSeconds(), stiffness.factorSeconds(), (System.nanoTime() - start) / 1e9),
        results,
        index.all(StbAnaNode.class).stream().map(StbAnaNode::getId).toList(),
        supportedNodeIds(structure),
        structure.bars().stream().map(Bar::line).toList());
  }

  private static List<Integer> supportedNodeIds(Structure structure) {
    Nodes nodes = structure.nodes();
    Set<Integer> sprung = new HashSet<>();
    structure.supports().forEach(support -> sprung.add(support.nodes()[0]));
    return IntStream.range(0, nodes.count())
        .filter(
            node ->
                sprung.contains(node)
                    || IntStream.range(0, Nodes.FREEDOMS)
                        .anyMatch(each -> nodes.isRestrained(node, each)))
        .mapToObj(node -> nodes.source(node).getId())
        .toList();
  }
}
