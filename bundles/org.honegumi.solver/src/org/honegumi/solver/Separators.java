package org.honegumi.solver;

import java.util.Random;

/** Finds a light, balanced separator in a connected graph. */
final class Separators {
  private static final int COARSEST = 80;
  private static final double STALLED_COARSENING = 0.9;
  private static final int COARSE_TRIALS = 4;
  private static final int RIM_TRIALS = 3;

  private Separators() {}

  /**
   * The best of a multilevel cut and of fronts grown from the graph's rim. On the grid of a frame
   * such a front is a diagonal plane, which is lighter than the straight cuts of coarse graphs.
   */
  static Separation find(Graph graph, Random random) {
    Separation best = multilevel(graph, random);
    for (int trial = 0; trial < RIM_TRIALS; trial++) {
      int rim = graph.breadthFirst(random.nextInt(graph.size()))[graph.size() - 1];
      best = better(best, Separation.grownFrom(graph, rim).refined());
    }
    return best;
  }

  private static Separation multilevel(Graph graph, Random random) {
    if (graph.size() > COARSEST) {
      Coarsening level = Coarsening.of(graph, random);
      if (level.coarse().size() < STALLED_COARSENING * graph.size()) {
        return multilevel(level.coarse(), random).projected(graph, level.coarseOf()).refined();
      }
    }
    Separation best = Separation.grownFrom(graph, 0).refined();
    for (int trial = 1; trial < COARSE_TRIALS; trial++) {
      best = better(best, Separation.grownFrom(graph, random.nextInt(graph.size())).refined());
    }
    return best;
  }

  private static Separation better(Separation first, Separation second) {
    return second.cost() < first.cost() ? second : first;
  }
}
