package org.honegumi.building.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The part of a section between two switches.
 *
 * @param order the number that the member's switch at its end carries
 * @param steps one for a prismatic part, the two ends of a taper, or none where nothing is there
 */
record Run<T>(int order, List<T> steps) {
  static <T> Run<T> taper(int order, T start, T end) {
    return new Run<>(order, start.equals(end) ? List.of(start) : List.of(start, end));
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
}
