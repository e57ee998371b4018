package org.honegumi.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random positive definite system, held both sparse and dense. */
record TestSystem(SymmetricMatrix sparse, double[][] dense) {
  /** Each clique of blocks adds a random Gram matrix, and each block a little to its diagonal. */
  static TestSystem of(int[] sizes, List<int[]> cliques, Random random) {
    BlockPattern pattern = new BlockPattern(sizes);
    cliques.forEach(pattern::connect);
    SymmetricMatrix sparse = pattern.newMatrix();
    TestSystem system = new TestSystem(sparse, new double[sparse.size()][sparse.size()]);
    int[] first = new int[sizes.length + 1];
    for (int block = 0; block < sizes.length; block++) {
      first[block + 1] = first[block] + sizes[block];
    }
    Stream.concat(
            cliques.stream(), IntStream.range(0, sizes.length).mapToObj(block -> new int[] {block}))
        .forEach(blocks -> system.add(blocks, first, random));
    return system;
  }

  /** The edges of a box of nodes, numbered along x, then y, then z. */
  static List<int[]> grid(int alongX, int alongY, int alongZ) {
    List<int[]> edges = new ArrayList<>();
    int layer = alongX * alongY;
    for (int node = 0; node < layer * alongZ; node++) {
      if (node % alongX > 0) {
        edges.add(new int[] {node, node - 1});
      }
      if (node % layer >= alongX) {
        edges.add(new int[] {node, node - alongX});
      }
      if (node >= layer) {
        edges.add(new int[] {node, node - layer});
      }
    }
    return edges;
  }

  /** By Gaussian elimination, which shares nothing with the code under test. */
  double[][] solveDensely(double[][] rightHandSides) {
    int size = dense.length;
    double[][] upper = Arrays.stream(dense).map(double[]::clone).toArray(double[][]::new);
    double[][] solutions =
        Arrays.stream(rightHandSides).map(double[]::clone).toArray(double[][]::new);
    for (int pivot = 0; pivot < size; pivot++) {
      for (int row = pivot + 1; row < size; row++) {
        double factor = upper[row][pivot] / upper[pivot][pivot];
        for (int column = pivot; factor != 0 && column < size; column++) {
          upper[row][column] -= factor * upper[pivot][column];
        }
        for (double[] side : solutions) {
          side[row] -= factor * side[pivot];
        }
      }
    }
    for (double[] side : solutions) {
      for (int row = size - 1; row >= 0; row--) {
        for (int column = row + 1; column < size; column++) {
          side[row] -= upper[row][column] * side[column];
        }
        side[row] /= upper[row][row];
      }
    }
    return solutions;
  }

  private void add(int[] blocks, int[] first, Random random) {
    int[] equations =
        Arrays.stream(blocks)
            .flatMap(block -> IntStream.range(first[block], first[block + 1]))
            .toArray();
    int order = equations.length;
    double[] one = random.doubles(order, -1, 1).toArray();
    double[] two = random.doubles(order, -1, 1).toArray();
    double[] values = new double[order * order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        values[i * order + j] =
            one[i] * one[j] + two[i] * two[j] + (i == j && blocks.length == 1 ? 0.1 : 0);
        dense[equations[i]][equations[j]] += values[i * order + j];
      }
    }
    sparse.add(blocks, values);
  }
}
