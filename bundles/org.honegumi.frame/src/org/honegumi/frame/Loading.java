package org.honegumi.frame;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.honegumi.stb.model.StbAnaLoadCase;

/**
 * The loads of one {@code StbAnaLoadCase}.
 *
 * @param nodal global, six for each node
 * @param onBars by the index in {@link Structure#bars}
 */
record Loading(
    StbAnaLoadCase source, double[] nodal, Map<Integer, BeamLoad> onBars, InitialStresses initial) {

  /** All loads at the nodes, just as the model states them. */
  double[] stated(Structure structure) {
    double[] loads = withBeamLoads(structure, Bar::toGlobal);
    // What a spring leaves over is the ground's, and so a reaction.
    initial.scatter(structure, part -> !(part instanceof SpringElement), -1, loads);
    return loads;
  }

  /** The statically equal loads that move the nodes, once end springs have given way. */
  double[] equivalent(Structure structure) {
    double[] loads = withBeamLoads(structure, (bar, fixed) -> bar.toFreedoms(bar.released(fixed)));
    initial.scatter(structure, _ -> true, -1, loads);
    return loads;
  }

  boolean hasLoads() {
    return !onBars.isEmpty() || Arrays.stream(nodal).anyMatch(value -> value != 0);
  }

  /**
   * This loading on a structure that already stands under another. The initial stresses of that one
   * come with the loads that balance them, so they move nothing.
   */
  Loading after(Loading standing, Structure structure) {
    double[] loads = structure.nodes().newVector();
    standing.initial.scatter(structure, _ -> true, 1, loads);
    for (int i = 0; i < loads.length; i++) {
      boolean restrained = structure.nodes().isRestrained(i / Nodes.FREEDOMS, i % Nodes.FREEDOMS);
      loads[i] = (restrained ? 0 : loads[i]) + standing.nodal[i] + nodal[i];
    }
    Map<Integer, BeamLoad> bars = new LinkedHashMap<>(onBars);
    standing.onBars.forEach((index, load) -> bars.merge(index, load, BeamLoad::plus));
    return new Loading(source, loads, bars, initial.plus(standing.initial));
  }

  private double[] withBeamLoads(
      Structure structure, BiFunction<Bar, double[], double[]> endForces) {
    double[] loads = nodal.clone();
    onBars.forEach(
        (index, load) -> {
          double[] global = endForces.apply(structure.bars().get(index), load.cmq().ends());
          structure.elements().get(index).scatter(global, -1, loads);
        });
    return loads;
  }
}
