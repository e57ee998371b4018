package org.honegumi.building.load;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Linear equations in a handful of unknowns. */
final class SmallSystems {
  private SmallSystems() {}

  /** The weights by which some independent vectors add up to another, by Gauss and Jordan. */
  static double[] weightsOf(double[][] vectors, double[] sum) {
    int size = sum.length;
    double[][] rows = new double[size][size + 1];
    for (int i = 0; i < size; i++) {
      int row = i;
      double scale =
          Stream.of(vectors).mapToDouble(vector -> Math.abs(vector[row])).max().orElseThrow();
      Arrays.setAll(rows[row], column -> (column < size ? vectors[column][row] : sum[row]) / scale);
    }
    for (int i = 0; i < size; i++) {
      int column = i;
      Arrays.sort(rows, column, size, Comparator.comparingDouble(row -> -Math.abs(row[column])));
      double[] pivot = rows[column];
      for (double[] row : rows) {
        double factor = row == pivot ? 0 : row[column] / pivot[column];
        Arrays.setAll(row, j -> row[j] - factor * pivot[j]);
      }
    }
    return IntStream.range(0, size).mapToDouble(i -> rows[i][size] / rows[i][i]).toArray();
  }
}
