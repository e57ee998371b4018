package org.honegumi.frame;

import java.util.Map;
import java.util.function.BiFunction;
import org.honegumi.stb.model.StbAnaLoadCase;

/**
 * The loads of one {@code StbAnaLoadCase}.
 *
 * @param nodal global, six for each node
 * @param onBars by the index in {@link Structure#bars}
 */
record Loading(StbAnaLoadCase source, double[] nodal, Map<Integer, BeamLoad> onBars) {
  /** All loads at the nodes, just as the model states them. */
  double[] stated(Structure structure) {
    return withBeamLoads(structure, (_, fixed) -> fixed);
  }

  /** The statically equal loads that move the nodes, once end springs have given way. */
  double[] equivalent(Structure structure) {
    return withBeamLoads(structure, Bar::released);
  }

  private double[] withBeamLoads(
      Structure structure, BiFunction<Bar, double[], double[]> endForces) {
    double[] loads = nodal.clone();
    onBars.forEach(
        (index, load) -> {
          Bar bar = structure.bars().get(index);
          double[] global = bar.toGlobal(endForces.apply(bar, load.cmq().ends()));
          structure.elements().get(index).scatter(global, -1, loads);
        });
    return loads;
  }
}
