package org.honegumi.solver;

import java.util.Random;

/**
 * A graph of about half the size, made by merging pairs of vertices along heavy edges.
 *
 * @param coarseOf the merged vertex that holds each vertex of the finer graph
 */
record Coarsening(Graph coarse, int[] coarseOf) {
  /** No merged vertex outweighs this share of the graph, or no cut could be balanced. */
  private static final int HEAVIEST_SHARE = 30;

  static Coarsening of(Graph fine, Random random) {
    int[] mate = match(fine, random);
    int[] coarseOf = new int[fine.size()];
    int count = 0;
    for (int vertex = 0; vertex < fine.size(); vertex++) {
      coarseOf[vertex] = mate[vertex] >= vertex ? count++ : coarseOf[mate[vertex]];
    }
    int[] starts = new int[count + 1];
    int[] weights = new int[count];
    int[] neighbours = new int[fine.starts[fine.size()]];
    int[] edgeWeights = new int[neighbours.length];
    int[] edgeTo = Graph.absent(count);
    int edges = 0;
    for (int vertex = 0; vertex < fine.size(); vertex++) {
      if (mate[vertex] < vertex) {
        continue;
      }
      int merged = coarseOf[vertex];
      for (int half = 0; half < (mate[vertex] == vertex ? 1 : 2); half++) {
        int member = half == 0 ? vertex : mate[vertex];
        weights[merged] += fine.weights[member];
        for (int edge = fine.starts[member]; edge < fine.starts[member + 1]; edge++) {
          int other = coarseOf[fine.neighbours[edge]];
          if (other != merged) {
            if (edgeTo[other] < starts[merged]) {
              edgeTo[other] = edges;
              neighbours[edges++] = other;
            }
            edgeWeights[edgeTo[other]] += fine.edgeWeights[edge];
          }
        }
      }
      starts[merged + 1] = edges;
    }
    return new Coarsening(new Graph(starts, neighbours, edgeWeights, weights), coarseOf);
  }

  private static int[] match(Graph graph, Random random) {
    int[] visits = new int[graph.size()];
    for (int i = 0; i < visits.length; i++) {
      int j = random.nextInt(i + 1);
      visits[i] = visits[j];
      visits[j] = i;
    }
    int heaviest = graph.totalWeight() / HEAVIEST_SHARE;
    int[] mate = Graph.absent(graph.size());
    for (int vertex : visits) {
      if (mate[vertex] >= 0) {
        continue;
      }
      int best = vertex;
      int bestWeight = 0;
      for (int edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
        int other = graph.neighbours[edge];
        if (mate[other] < 0
            && graph.edgeWeights[edge] > bestWeight
            && graph.weights[vertex] + graph.weights[other] <= heaviest) {
          best = other;
          bestWeight = graph.edgeWeights[edge];
        }
      }
      mate[vertex] = best;
      mate[best] = vertex;
    }
    return mate;
  }
}
