package org.honegumi.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The largest and smallest of six components over some cases, each with its governing case. */
final class Envelope {
  private static final int COMPONENTS = 6;

  private final double[] largest = new double[COMPONENTS];
  private final double[] smallest = new double[COMPONENTS];
  private final String[] largestIn = new String[COMPONENTS];
  private final String[] smallestIn = new String[COMPONENTS];

  Envelope() {
    Arrays.fill(largest, Double.NEGATIVE_INFINITY);
    Arrays.fill(smallest, Double.POSITIVE_INFINITY);
  }

  /** The names of the columns that {@link #cells} fills. */
  static String columns(String components) {
    return Stream.of(components.split(","))
        .map("%s_max,%1$s_max_case,%1$s_min,%1$s_min_case"::formatted)
        .collect(Collectors.joining(","));
  }

  /** Of equal values the first governs. One that is not known makes the envelope unknown. */
  void add(String caseName, double... values) {
    for (int i = 0; i < COMPONENTS; i++) {
      if (values[i] > largest[i] || Double.isNaN(values[i])) {
        largest[i] = values[i];
        largestIn[i] = caseName;
      }
      if (values[i] < smallest[i] || Double.isNaN(values[i])) {
        smallest[i] = values[i];
        smallestIn[i] = caseName;
      }
    }
  }

  /** A row that starts with some cells of the caller's. */
  List<Object> cells(Object... first) {
    List<Object> cells = new ArrayList<>(List.of(first));
    for (int i = 0; i < COMPONENTS; i++) {
      cells.addAll(List.of(largest[i], largestIn[i], smallest[i], smallestIn[i]));
    }
    return cells;
  }
}
