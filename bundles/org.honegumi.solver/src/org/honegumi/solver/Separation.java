package org.honegumi.solver;

import java.util.Arrays;

/** A graph's vertices in two sides that no edge joins, and the separator between them. */
final class Separation {
  static final byte LEFT = 0;
  static final byte RIGHT = 1;
  static final byte SEPARATOR = 2;

  private static final double LARGEST_SIDE = 0.7;
  private static final int MOST_PASSES = 12;
  private static final int MOST_FRUITLESS_MOVES = 300;

  private final Graph graph;
  private final byte[] parts;
  private final int[] partWeights = new int[3];

  private Separation(Graph graph, byte[] parts) {
    this.graph = graph;
    this.parts = parts;
    for (int vertex = 0; vertex < parts.length; vertex++) {
      partWeights[parts[vertex]] += graph.weights[vertex];
    }
  }

  /** Grows the left side from {@code root} in a connected graph, and keeps the best front. */
  static Separation grownFrom(Graph graph, int root) {
    int[] order = graph.breadthFirst(root);
    Separation trial = allRight(graph);
    double bestCost = Double.POSITIVE_INFINITY;
    int bestCount = 1;
    for (int count = 1; count <= order.length; count++) {
      trial.absorb(order[count - 1]);
      if (trial.cost() < bestCost) {
        bestCost = trial.cost();
        bestCount = count;
      }
    }
    Separation best = allRight(graph);
    for (int i = 0; i < bestCount; i++) {
      best.absorb(order[i]);
    }
    return best;
  }

  /** The same separation on the graph that was coarsened into this one's. */
  Separation projected(Graph fine, int[] coarseOf) {
    byte[] fineParts = new byte[fine.size()];
    for (int vertex = 0; vertex < fineParts.length; vertex++) {
      fineParts[vertex] = parts[coarseOf[vertex]];
    }
    return new Separation(fine, fineParts);
  }

  /** The separator's weight against the product of the sides'; infinite if a side is empty. */
  double cost() {
    double product = (double) partWeights[LEFT] * partWeights[RIGHT];
    if (product == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double share = Math.max(partWeights[LEFT], partWeights[RIGHT]) / (double) graph.totalWeight();
    // Slivers would make the dissection deep, so lopsided cuts pay steeply.
    double penalty = 1 + 20 * Math.max(0, share - LARGEST_SIDE);
    return penalty * partWeights[SEPARATOR] / product;
  }

  /** The labels of the vertices in one part. */
  int[] select(byte part, int[] labels) {
    int count = 0;
    for (byte each : parts) {
      count += each == part ? 1 : 0;
    }
    int[] selected = new int[count];
    for (int vertex = parts.length - 1; vertex >= 0; vertex--) {
      if (parts[vertex] == part) {
        selected[--count] = labels[vertex];
      }
    }
    return selected;
  }

  /** Fiduccia–Mattheyses passes that push the separator toward each side in turn. */
  Separation refined() {
    GainHeap heap = new GainHeap(graph.size());
    int[] journal = new int[2 * graph.size()];
    byte side = partWeights[LEFT] < partWeights[RIGHT] ? LEFT : RIGHT;
    int failures = 0;
    for (int pass = 0; pass < MOST_PASSES && failures < 2; pass++) {
      failures = grow(side, heap, journal) ? 0 : failures + 1;
      side = opposite(side);
    }
    return this;
  }

  /** Moves separator vertices into a side, uphill too, then goes back to the best state seen. */
  private boolean grow(byte side, GainHeap heap, int[] journal) {
    byte other = opposite(side);
    for (int vertex = 0; vertex < parts.length; vertex++) {
      if (parts[vertex] == SEPARATOR) {
        heap.add(vertex, gain(vertex, other));
      }
    }
    int patience = Math.min(3 * heap.size(), MOST_FRUITLESS_MOVES);
    double bestCost = cost();
    int bestLength = 0;
    int length = 0;
    for (int fruitless = 0; heap.size() > 0 && fruitless < patience; fruitless++) {
      int vertex = heap.removeBest();
      move(vertex, side);
      journal[length++] = vertex;
      for (int edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
        int exposed = graph.neighbours[edge];
        if (parts[exposed] == other) {
          pullIntoSeparator(exposed, heap);
          journal[length++] = exposed;
        }
      }
      if (cost() < bestCost) {
        bestCost = cost();
        bestLength = length;
        fruitless = -1;
      }
    }
    heap.clear();
    while (length > bestLength) {
      int vertex = journal[--length];
      move(vertex, parts[vertex] == side ? SEPARATOR : other);
    }
    return bestLength > 0;
  }

  private void pullIntoSeparator(int vertex, GainHeap heap) {
    byte from = parts[vertex];
    move(vertex, SEPARATOR);
    for (int edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
      heap.raise(graph.neighbours[edge], graph.weights[vertex]);
    }
    heap.add(vertex, gain(vertex, from));
  }

  /** How much lighter the separator gets when this vertex leaves it, away from {@code other}. */
  private int gain(int vertex, byte other) {
    int gain = graph.weights[vertex];
    for (int edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
      if (parts[graph.neighbours[edge]] == other) {
        gain -= graph.weights[graph.neighbours[edge]];
      }
    }
    return gain;
  }

  private void absorb(int vertex) {
    move(vertex, LEFT);
    for (int edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
      if (parts[graph.neighbours[edge]] == RIGHT) {
        move(graph.neighbours[edge], SEPARATOR);
      }
    }
  }

  private void move(int vertex, byte part) {
    partWeights[parts[vertex]] -= graph.weights[vertex];
    partWeights[part] += graph.weights[vertex];
    parts[vertex] = part;
  }

  private static Separation allRight(Graph graph) {
    byte[] parts = new byte[graph.size()];
    Arrays.fill(parts, RIGHT);
    return new Separation(graph, parts);
  }

  private static byte opposite(byte side) {
    return side == LEFT ? RIGHT : LEFT;
  }
}
