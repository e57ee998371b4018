package org.honegumi.building.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.honegumi.design.Profile;

/**
 * The part of a section between two switches.
 *
 * @param order the number that the member's switch at its end carries
 * @param steps of equal length: one, or several that stand for a taper
 */
record Run<T>(int order, List<T> steps) {
  /** With four, a beam that doubles in depth is 2 % too stiff under a uniform moment. */
  private static final int TAPER_STEPS = 4;

  /** A taper, with each step's size taken at its middle; empty if no taper joins the two. */
  static Optional<Run<Profile>> taper(int order, Profile start, Profile end) {
    int count = start.equals(end) ? 1 : TAPER_STEPS;
    List<Optional<Profile>> steps = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      steps.add(start.towards(end, (i + 0.5) / count));
    }
    return all(steps).map(profiles -> new Run<>(order, profiles));
  }

  /** One prismatic run for each value, numbered from 1. */
  static <T> List<Run<T>> inOrder(List<T> values) {
    List<Run<T>> runs = new ArrayList<>();
    for (T value : values) {
      runs.add(new Run<>(runs.size() + 1, List.of(value)));
    }
    return runs;
  }

  /** All of the values or none. They are read first, so that one error hides no other. */
  static <T> Optional<List<T>> all(List<Optional<T>> values) {
    return values.stream().allMatch(Optional::isPresent)
        ? Optional.of(values.stream().map(Optional::orElseThrow).toList())
        : Optional.empty();
  }

  <R> Run<R> map(Function<T, R> mapping) {
    return new Run<>(order, steps.stream().map(mapping).toList());
  }
}
