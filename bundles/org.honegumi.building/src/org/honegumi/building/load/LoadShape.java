package org.honegumi.building.load;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A load along a line, with no direction yet. Positions are from the line's start. */
final class LoadShape {
  /** A force, or a moment, at one place. */
  record Spot(double at, double size) {}

  /** A load per length that varies linearly. */
  record Stretch(double from, double to, double atFrom, double atTo) {
    double at(double position) {
      return atFrom + (atTo - atFrom) * (position - from) / (to - from);
    }
  }

  private static final int PIECES_OF_A_CURVE = 8;

  private final List<Spot> forces = new ArrayList<>();
  private final List<Spot> moments = new ArrayList<>();
  private final List<Stretch> stretches = new ArrayList<>();

  List<Spot> forces() {
    return forces;
  }

  List<Spot> moments() {
    return moments;
  }

  List<Stretch> stretches() {
    return stretches;
  }

  LoadShape force(double at, double size) {
    if (size != 0) {
      forces.add(new Spot(at, size));
    }
    return this;
  }

  LoadShape moment(double at, double size) {
    if (size != 0) {
      moments.add(new Spot(at, size));
    }
    return this;
  }

  /** Straight lines through points given as position, value, position, value and so on. */
  LoadShape through(double... points) {
    for (int i = 2; i < points.length; i += 2) {
      if (points[i] > points[i - 2]) {
        stretches.add(new Stretch(points[i - 2], points[i], points[i - 1], points[i + 1]));
      }
    }
    return this;
  }

  /** A smooth curve as short straight pieces, each with the curve's own resultant by Simpson. */
  LoadShape curve(double from, double to, DoubleUnaryOperator intensity) {
    double step = (to - from) / PIECES_OF_A_CURVE;
    for (int i = 0; i < PIECES_OF_A_CURVE; i++) {
      double start = from + i * step;
      double first = intensity.applyAsDouble(start);
      double last = intensity.applyAsDouble(start + step);
      double bulge = 2.0 / 3 * (intensity.applyAsDouble(start + step / 2) - (first + last) / 2);
      through(start, first + bulge, start + step, last + bulge);
    }
    return this;
  }

  double total() {
    return forces.stream().mapToDouble(Spot::size).sum()
        + stretches.stream()
            .mapToDouble(it -> (it.atFrom() + it.atTo()) / 2 * (it.to() - it.from()))
            .sum();
  }
}
