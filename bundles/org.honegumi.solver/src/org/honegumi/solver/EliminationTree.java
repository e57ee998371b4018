package org.honegumi.solver;

import java.util.Arrays;

/**
 * The elimination tree of a graph whose vertices are numbered in elimination order.
 *
 * @param parents -1 at a root
 */
record EliminationTree(Graph graph, int[] parents) {
  /** Liu's algorithm, with path compression. */
  static EliminationTree of(Graph graph) {
    int[] parents = Graph.absent(graph.size());
    int[] ancestors = Graph.absent(graph.size());
    for (int row = 0; row < graph.size(); row++) {
      for (int edge = graph.starts[row]; edge < graph.starts[row + 1]; edge++) {
        int column = graph.neighbours[edge];
        while (column >= 0 && column < row) {
          int next = ancestors[column];
          ancestors[column] = row;
          if (next < 0) {
            parents[column] = row;
          }
          column = next;
        }
      }
    }
    return new EliminationTree(graph, parents);
  }

  /** An order with the same fill in which every subtree is consecutive. */
  int[] postorder() {
    int[] sizes = new int[parents.length];
    for (int vertex = 0; vertex < parents.length; vertex++) {
      sizes[vertex]++;
      if (parents[vertex] >= 0) {
        sizes[parents[vertex]] += sizes[vertex];
      }
    }
    int[] order = new int[parents.length];
    int[] freeEnd = new int[parents.length];
    int rootsEnd = parents.length;
    for (int vertex = parents.length - 1; vertex >= 0; vertex--) {
      int end;
      if (parents[vertex] < 0) {
        end = rootsEnd;
        rootsEnd -= sizes[vertex];
      } else {
        end = freeEnd[parents[vertex]];
        freeEnd[parents[vertex]] -= sizes[vertex];
      }
      order[end - 1] = vertex;
      freeEnd[vertex] = end - 1;
    }
    return order;
  }

  /** For each vertex, the number of the factor's rows below its diagonal block. */
  int[] rowsBelow() {
    int[] counts = new int[parents.length];
    int[] lastRow = new int[parents.length];
    Arrays.fill(lastRow, -1);
    for (int row = 0; row < parents.length; row++) {
      for (int edge = graph.starts[row]; edge < graph.starts[row + 1]; edge++) {
        for (int column = graph.neighbours[edge];
            column < row && lastRow[column] != row;
            column = parents[column]) {
          lastRow[column] = row;
          counts[column] += graph.weights[row];
        }
      }
    }
    return counts;
  }
}
