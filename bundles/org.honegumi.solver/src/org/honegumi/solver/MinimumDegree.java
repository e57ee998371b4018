package org.honegumi.solver;

import java.util.Arrays;
import java.util.BitSet;

/** Orders a small piece of a graph by exact minimum degree. */
final class MinimumDegree {
  private MinimumDegree() {}

  /**
   * Neighbours outside the piece count toward a degree, as they are eliminated later.
   *
   * @param scratch one -1 for each vertex of the graph, and left so
   */
  static int[] order(Graph graph, int[] piece, int[] scratch) {
    BitSet[] adjacent = adjacency(graph, piece, scratch);
    int[] degrees = new int[piece.length];
    Arrays.setAll(degrees, i -> adjacent[i].cardinality());
    int[] order = new int[piece.length];
    for (int step = 0; step < piece.length; step++) {
      int next = 0;
      for (int i = 1; i < piece.length; i++) {
        next = degrees[i] < degrees[next] ? i : next;
      }
      order[step] = piece[next];
      degrees[next] = Integer.MAX_VALUE;
      BitSet clique = adjacent[next];
      for (int i = clique.nextSetBit(0); i >= 0 && i < piece.length; i = clique.nextSetBit(i + 1)) {
        adjacent[i].or(clique);
        adjacent[i].clear(i);
        adjacent[i].clear(next);
        degrees[i] = adjacent[i].cardinality();
      }
    }
    return order;
  }

  /** The piece's vertices are numbered first, then their neighbours outside it. */
  private static BitSet[] adjacency(Graph graph, int[] piece, int[] local) {
    for (int i = 0; i < piece.length; i++) {
      local[piece[i]] = i;
    }
    int count = piece.length;
    BitSet[] adjacent = new BitSet[piece.length];
    for (int i = 0; i < piece.length; i++) {
      adjacent[i] = new BitSet();
      for (int edge = graph.starts[piece[i]]; edge < graph.starts[piece[i] + 1]; edge++) {
        int other = graph.neighbours[edge];
        if (local[other] < 0) {
          local[other] = count++;
        }
        adjacent[i].set(local[other]);
      }
    }
    for (int vertex : piece) {
      local[vertex] = -1;
      for (int edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
        local[graph.neighbours[edge]] = -1;
      }
    }
    return adjacent;
  }
}
