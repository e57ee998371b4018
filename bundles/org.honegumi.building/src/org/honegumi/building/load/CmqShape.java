package org.honegumi.building.load;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.honegumi.stb.model.StbCalMemberLoad;

/**
 * A load that has given CMQ values on a given member. It is straight between the quarter points,
 * and its five values follow from the two shears, the middle moment and the two fixed ends.
 */
final class CmqShape {
  /**
   * A part of the member that bends, and its rigidities; GA is 0 if it does not deform in shear.
   */
  record Flexible(double from, double to, double ei, double ga) {}

  private static final int VALUES = 5;

  /** Three Gauss points are exact for the quartics that are integrated. */
  private static final double[] GAUSS_AT = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

  private static final double[] GAUSS_WEIGHT = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  private final double length;
  private final List<Flexible> parts;

  private CmqShape(double length, List<Flexible> parts) {
    this.length = length;
    this.parts = parts;
  }

  /** Programs differ in the signs of C, so both ends hog under a load whose shears are positive. */
  static LoadShape of(StbCalMemberLoad load, double length, List<Flexible> parts) {
    double sense = load.getP3() + load.getP4() < 0 ? -1 : 1;
    double atStart = sense * Math.abs(load.getP1());
    double atEnd = sense * Math.abs(load.getP2());
    CmqShape beam = new CmqShape(length, parts);
    double[] endTurns =
        beam.endRotations(
            x -> atStart + (atEnd - atStart) * x / length, _ -> (atEnd - atStart) / length);
    double[] wanted = {load.getP3(), load.getP4(), load.getP5(), endTurns[0], endTurns[1]};
    double[][] effects = new double[VALUES][];
    for (int i = 0; i < VALUES; i++) {
      double[] unit = new double[VALUES];
      unit[i] = 1;
      effects[i] = beam.effects(beam.shape(unit));
    }
    return beam.shape(SmallSystems.weightsOf(effects, wanted));
  }

  private LoadShape shape(double[] values) {
    LoadShape shape = new LoadShape();
    for (int i = 1; i < VALUES; i++) {
      shape.through(length * (i - 1) / 4, values[i - 1], length * i / 4, values[i]);
    }
    return shape;
  }

  /** As a simple beam: its two shears, its middle moment and its two end rotations. */
  private double[] effects(LoadShape load) {
    double atStart = upTo(load, length, 1) / length;
    DoubleUnaryOperator moment = x -> atStart * x - upTo(load, x, 1);
    double[] turns = endRotations(moment, x -> atStart - upTo(load, x, 0));
    return new double[] {
      atStart, load.total() - atStart, moment.applyAsDouble(length / 2), turns[0], turns[1]
    };
  }

  /** The force (power 0) or the moment (power 1) about x of the load before x. */
  private static double upTo(LoadShape load, double x, int power) {
    return load.stretches().stream()
        .mapToDouble(
            part ->
                integral(
                    part.from(), Math.min(x, part.to()), s -> part.at(s) * Math.pow(x - s, power)))
        .sum();
  }

  /** By virtual work, with a unit moment at each end in turn. */
  private double[] endRotations(DoubleUnaryOperator moment, DoubleUnaryOperator shear) {
    double[] turns = new double[2];
    for (Flexible part : parts) {
      for (int quarter = 0; quarter < 4; quarter++) {
        double from = Math.max(part.from(), length * quarter / 4);
        double to = Math.min(part.to(), length * (quarter + 1) / 4);
        double slip = part.ga() > 0 ? integral(from, to, shear) / part.ga() / length : 0;
        turns[0] +=
            integral(from, to, x -> moment.applyAsDouble(x) * (1 - x / length)) / part.ei() - slip;
        turns[1] +=
            integral(from, to, x -> moment.applyAsDouble(x) * x / length) / part.ei() + slip;
      }
    }
    return turns;
  }

  private static double integral(double from, double to, DoubleUnaryOperator f) {
    double sum = 0;
    for (int i = 0; i < GAUSS_AT.length && to > from; i++) {
      sum += GAUSS_WEIGHT[i] * (to - from) * f.applyAsDouble(from + GAUSS_AT[i] * (to - from));
    }
    return sum;
  }
}
