package org.honegumi.building.bars;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The longitudinal bars at one place of a member, in concrete of the given outer size. */
public record Reinforcement(double width, double depth, List<Bar> bars) {
  public Reinforcement {
    bars = List.copyOf(bars);
  }

  public double area() {
    return bars.stream().mapToDouble(bar -> bar.size().area()).sum();
  }

  /** dt along y: from a face to the centre of the outermost bars, as the mean of the two faces. */
  public double insetY() {
    return inset(width, Bar::y);
  }

  /** As {@link #insetY}, along z. */
  public double insetZ() {
    return inset(depth, Bar::z);
  }

  /** With bars on one face only, the other face is taken to be like it. */
  private double inset(double size, ToDoubleFunction<Bar> position) {
    double least = bars.stream().mapToDouble(position).min().orElse(0);
    double most = bars.stream().mapToDouble(position).max().orElse(0);
    return least < 0 && most > 0 ? (size - (most - least)) / 2 : size / 2 - Math.max(-least, most);
  }
}
