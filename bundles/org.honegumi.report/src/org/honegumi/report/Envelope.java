package org.honegumi.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The largest and smallest of six components over some cases, each with its governing case. */
final class Envelope {
  private static final int COMPONENTS = 6;

  /** The largest and then the smallest of each component. */
  private final double[] extremes = new double[2 * COMPONENTS];

  private final String[] governing = new String[2 * COMPONENTS];

  Envelope() {
    for (int i = 0; i < COMPONENTS; i++) {
      extremes[2 * i] = Double.NEGATIVE_INFINITY;
      extremes[2 * i + 1] = Double.POSITIVE_INFINITY;
    }
  }

  /** The names of the columns that {@link #row} fills. */
  static String columns(String components) {
    return Stream.of(components.split(","))
        .map("%s_max,%1$s_max_case,%1$s_min,%1$s_min_case"::formatted)
        .collect(Collectors.joining(","));
  }

  /** Of equal values the first governs. One that is not known makes the envelope unknown. */
  void add(String caseName, double... values) {
    for (int i = 0; i < COMPONENTS; i++) {
      int largest = 2 * i;
      int smallest = largest + 1;
      if (values[i] > extremes[largest] || Double.isNaN(values[i])) {
        extremes[largest] = values[i];
        governing[largest] = caseName;
      }
      if (values[i] < extremes[smallest] || Double.isNaN(values[i])) {
        extremes[smallest] = values[i];
        governing[smallest] = caseName;
      }
    }
  }

  /** A row that starts with some labels and numbers of the caller's. */
  List<Object> row(List<Object> labels, double... first) {
    double[] numbers = Arrays.copyOf(first, first.length + extremes.length);
    System.arraycopy(extremes, 0, numbers, first.length, extremes.length);
    return new NumberRow(labels, numbers, governing);
  }
}
