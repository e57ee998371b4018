package org.honegumi.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.honegumi.core.Progress;
import org.honegumi.stb.model.StbAnaLoadCase;

/** Solves linear static cases, and gives out no result that it has not checked. */
final class StaticSolver {
  /** Shares of the loads that may stay out of balance. */
  private static final double REFINE_ABOVE = 1e-10;

  private static final double WARN_ABOVE = 1e-6;
  private static final double REFUSE_ABOVE = 1e-4;
  private static final int MOST_REFINEMENTS = 3;

  /** In rad, or as a share of the model's reach: far beyond what a first-order analysis covers. */
  private static final double LARGE_DISPLACEMENT = 0.5;

  private final Structure structure;
  private final Nodes nodes;
  private final Freedoms freedoms;
  private final Findings findings;

  StaticSolver(Structure structure, Freedoms freedoms, Findings findings) {
    this.structure = structure;
    this.freedoms = freedoms;
    this.findings = findings;
    nodes = structure.nodes();
  }

  /** A load on a freedom that nothing stiffens makes that freedom a mechanism. */
  void checkHeldFreedoms(StaticCase staticCase) {
    double[] loads = staticCase.loading().equivalent(structure);
    double rounding = 1e-12 * largest(loads);
    for (Freedom freedom : freedoms.held()) {
      // A held direction is known only to the angle within which members count as in one plane.
      double along = 0;
      for (int i = 0; i < freedom.nodes().length; i++) {
        for (int first = 0; first < Nodes.FREEDOMS; first += 3) {
          along +=
              Vector3.of(freedom.motions()[i], first).length()
                  * Vector3.of(loads, Nodes.FREEDOMS * freedom.nodes()[i] + first).length();
        }
      }
      if (Math.abs(freedom.component(loads)) > rounding + WARN_ABOVE * along) {
        findings.error(
            "frame.unstiffened-load",
            nodes.source(freedom.nodes()[0]),
            freedom.directionName(),
            staticCase.name());
      }
    }
  }

  List<CaseResult> solve(List<StaticCase> cases, FactoredStiffness stiffness, Progress progress) {
    List<double[]> loads =
        cases.stream().map(each -> each.loading().equivalent(structure)).toList();
    List<double[]> displacements = stiffness.displacements(loads, progress);
    double[][] demands = new double[cases.size()][];
    List<Integer> open = IntStream.range(0, cases.size()).boxed().toList();
    for (int step = 0; !open.isEmpty(); step++) {
      for (int i : open) {
        progress.checkCancelled();
        demands[i] = structure.demand(displacements.get(i), loads.get(i));
      }
      open =
          step == MOST_REFINEMENTS
              ? List.of()
              : open.stream()
                  .filter(i -> residual(demands[i]) > REFINE_ABOVE * largest(loads.get(i)))
                  .toList();
      List<double[]> excess =
          stiffness.displacements(open.stream().map(i -> demands[i]).toList(), progress);
      for (int k = 0; k < open.size(); k++) {
        Matrices.addMultiple(excess.get(k), -1, displacements.get(open.get(k)), 0);
      }
    }
    Map<LineElement, Integer> barIndex = new HashMap<>();
    structure.bars().forEach(bar -> barIndex.put(bar.line(), barIndex.size()));
    List<CaseResult> results = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      progress.checkCancelled();
      StaticCase staticCase = cases.get(i);
      double[] reactions = reactions(displacements.get(i), demands[i], largest(loads.get(i)));
      checkBalance(staticCase, demands[i], reactions);
      checkSize(staticCase, displacements.get(i));
      results.add(new CaseResult(staticCase, structure, barIndex, displacements.get(i), reactions));
    }
    return List.copyOf(results);
  }

  private double[] reactions(double[] displacements, double[] demand, double largestLoad) {
    double[] reactions = nodes.newVector();
    Arrays.setAll(
        reactions, i -> nodes.isRestrained(i / Nodes.FREEDOMS, i % Nodes.FREEDOMS) ? demand[i] : 0);
    for (RigidFloor floor : structure.floors()) {
      double carried = floor.carryToRestraints(demand, reactions);
      if (floor.isOverRestrained() && carried > WARN_ABOVE * largestLoad) {
        findings.warning("frame.floor-reactions-shared", floor.source());
      }
    }
    for (Element support : structure.supports()) {
      support.scatter(support.endForces(displacements), -1, reactions);
    }
    return reactions;
  }

  /** Every equation on its own, then the whole structure against the loads as they were stated. */
  private void checkBalance(StaticCase staticCase, double[] demand, double[] reactions) {
    double[] loads = staticCase.loading().stated(structure);
    double total = nodes.magnitudes(loads).sum();
    if (total == 0 && largest(reactions) == 0) {
      return;
    }
    double[] gap = nodes.resultant(loads, nodes.centre());
    Matrices.addMultiple(nodes.resultant(reactions, nodes.centre()), 1, gap, 0);
    double scale = Math.max(largest(loads), largest(reactions));
    double error = Math.max(residual(demand) / scale, largest(gap) / Math.max(total, scale));
    StbAnaLoadCase source = staticCase.loading().source();
    if (!(error <= REFUSE_ABOVE)) {
      findings.error("frame.out-of-balance", source, staticCase.name(), error);
    } else if (error > WARN_ABOVE) {
      findings.warning("frame.poor-balance", source, staticCase.name(), error);
    }
  }

  private void checkSize(StaticCase staticCase, double[] displacements) {
    int worst = -1;
    double worstSize = LARGE_DISPLACEMENT;
    for (int i = 0; i < displacements.length; i++) {
      double size = Math.abs(displacements[i]) / (i % Nodes.FREEDOMS < 3 ? nodes.reach() : 1);
      if (size > worstSize) {
        worst = i;
        worstSize = size;
      }
    }
    if (worst >= 0) {
      findings.warning(
          "frame.large-displacement",
          nodes.source(worst / Nodes.FREEDOMS),
          Nodes.DIRECTIONS.get(worst % Nodes.FREEDOMS),
          displacements[worst],
          staticCase.name());
    }
  }

  private double residual(double[] demand) {
    return Arrays.stream(freedoms.gather(demand)).map(Math::abs).max().orElse(0);
  }

  private double largest(double[] forces) {
    return nodes.magnitudes(forces).max().orElse(0);
  }
}
