package org.honegumi.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Stands a few prismatic pieces of equal length for a taper. With n pieces, their flexibilities
 * have the taper's own integrals of 1, x, … xⁿ⁻¹. So three give a beam's exact stiffness from end
 * to end, and four its exact fixed-end forces under a uniform load as well.
 */
public final class TaperPieces {
  public static final int MOST = 4;

  /** Where the taper is sampled, as fractions of its length: the five points of Gauss's rule. */
  public static final List<Double> STATIONS =
      List.of(0.046910077030668, 0.230765344947158, 0.5, 0.769234655052842, 0.953089922969332);

  private static final double[] GAUSS_WEIGHTS = {
    0.118463442528095, 0.239314335249683, 0.284444444444444, 0.239314335249683, 0.118463442528095
  };

  private static final List<double[][]> SHARES =
      IntStream.rangeClosed(1, MOST).mapToObj(TaperPieces::solve).toList();

  private TaperPieces() {}

  /** How much of the flexibility at a station goes into that of one of {@code count} pieces. */
  public static double share(int count, int piece, int station) {
    return SHARES.get(count - 1)[piece][count + station];
  }

  /** One equation for each power of x, with a right-hand side for each station. */
  private static double[][] solve(int count) {
    double[][] rows = new double[count][count + STATIONS.size()];
    for (int power = 0; power < count; power++) {
      for (int piece = 0; piece < count; piece++) {
        rows[power][piece] =
            (Math.pow((piece + 1.0) / count, power + 1)
                    - Math.pow((double) piece / count, power + 1))
                / (power + 1);
      }
      for (int station = 0; station < STATIONS.size(); station++) {
        rows[power][count + station] =
            GAUSS_WEIGHTS[station] * Math.pow(STATIONS.get(station), power);
      }
    }
    // The matrix is totally positive, so elimination needs no pivoting.
    for (int pivot = 0; pivot < count; pivot++) {
      double diagonal = rows[pivot][pivot];
      double[] unit = Arrays.stream(rows[pivot]).map(value -> value / diagonal).toArray();
      for (double[] row : rows) {
        double factor = row[pivot];
        Arrays.setAll(row, column -> row[column] - factor * unit[column]);
      }
      rows[pivot] = unit;
    }
    return rows;
  }
}
