package org.honegumi.solver;

import java.util.Arrays;

/** An undirected graph with weights, without loops. The arrays are shared and never changed. */
final class Graph {
  /** The edges of vertex v are {@code starts[v]} up to {@code starts[v + 1]}. */
  final int[] starts;

  final int[] neighbours;
  final int[] edgeWeights;
  final int[] weights;
  private final int totalWeight;

  Graph(int[] starts, int[] neighbours, int[] edgeWeights, int[] weights) {
    this.starts = starts;
    this.neighbours = neighbours;
    this.edgeWeights = edgeWeights;
    this.weights = weights;
    int sum = 0;
    for (int weight : weights) {
      sum += weight;
    }
    totalWeight = sum;
  }

  static Graph withUnitEdges(int[] starts, int[] neighbours, int[] weights) {
    int[] ones = new int[neighbours.length];
    Arrays.fill(ones, 1);
    return new Graph(starts, neighbours, ones, weights);
  }

  int size() {
    return weights.length;
  }

  int totalWeight() {
    return totalWeight;
  }

  int degree(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  /**
   * The graph among some vertices, numbered as they are listed.
   *
   * @param scratch one -1 for each vertex of this graph, and left so
   */
  Graph induced(int[] vertices, int[] scratch) {
    int edges = 0;
    for (int i = 0; i < vertices.length; i++) {
      scratch[vertices[i]] = i;
      edges += degree(vertices[i]);
    }
    int[] newStarts = new int[vertices.length + 1];
    int[] newNeighbours = new int[edges];
    int[] newWeights = new int[vertices.length];
    int count = 0;
    for (int i = 0; i < vertices.length; i++) {
      for (int edge = starts[vertices[i]]; edge < starts[vertices[i] + 1]; edge++) {
        if (scratch[neighbours[edge]] >= 0) {
          newNeighbours[count++] = scratch[neighbours[edge]];
        }
      }
      newStarts[i + 1] = count;
      newWeights[i] = weights[vertices[i]];
    }
    for (int vertex : vertices) {
      scratch[vertex] = -1;
    }
    return withUnitEdges(newStarts, newNeighbours, newWeights);
  }

  /** The vertices that {@code root} reaches and that are not yet seen, nearest first. */
  int breadthFirst(int root, boolean[] seen, int[] queue) {
    int count = 0;
    queue[count++] = root;
    seen[root] = true;
    for (int head = 0; head < count; head++) {
      for (int edge = starts[queue[head]]; edge < starts[queue[head] + 1]; edge++) {
        if (!seen[neighbours[edge]]) {
          seen[neighbours[edge]] = true;
          queue[count++] = neighbours[edge];
        }
      }
    }
    return count;
  }

  /** All vertices of a connected graph, nearest to {@code root} first. */
  int[] breadthFirst(int root) {
    int[] queue = new int[size()];
    breadthFirst(root, new boolean[size()], queue);
    return queue;
  }

  /** An array in which every index is still absent. */
  static int[] absent(int length) {
    int[] indices = new int[length];
    Arrays.fill(indices, -1);
    return indices;
  }
}
