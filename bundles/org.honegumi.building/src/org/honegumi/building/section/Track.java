package org.honegumi.building.section;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One ingredient of a section, such as its concrete or its bars, laid along a member. */
record Track<T>(List<Stretch<T>> stretches, Blend<T> blend) {
  /** The value at a fraction of the way along a taper. */
  @FunctionalInterface
  interface Blend<T> {
    T between(T start, T end, double fraction);
  }

  /**
   * From one position to another, in mm from the start node. The first and the last stretch also
   * hold beyond their ends, without tapering further.
   *
   * @param steps as in {@link Run}
   */
  record Stretch<T>(double from, double to, List<T> steps) {}

  /** For an ingredient that never tapers. */
  static <T> Blend<T> stepped() {
    return (start, _, _) -> start;
  }

  static <T> Track<T> none() {
    return new Track<>(List.of(), stepped());
  }

  /** Adds where it changes, or starts or stops tapering. */
  void addBreaks(Set<Double> breaks, double length) {
    for (Stretch<T> stretch : stretches) {
      if (stretch.steps.size() > 1 || stretch != stretches.getFirst()) {
        breaks.add(Math.clamp(stretch.from, 0, length));
      }
      if (stretch.steps.size() > 1) {
        breaks.add(Math.clamp(stretch.to, 0, length));
      }
    }
  }

  /** The value at a position, on the stretch that holds at {@code within}. */
  Optional<T> at(double position, double within) {
    for (Stretch<T> stretch : stretches) {
      if (within <= stretch.to || stretch == stretches.getLast()) {
        List<T> steps = stretch.steps;
        if (steps.size() < 2) {
          return steps.isEmpty() ? Optional.empty() : Optional.of(steps.getFirst());
        }
        double fraction = Math.clamp((position - stretch.from) / (stretch.to - stretch.from), 0, 1);
        return Optional.of(blend.between(steps.getFirst(), steps.getLast(), fraction));
      }
    }
    return Optional.empty();
  }
}
