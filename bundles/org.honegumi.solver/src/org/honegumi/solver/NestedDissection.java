package org.honegumi.solver;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** An elimination order that keeps the factor sparse: both sides first, their separator last. */
final class NestedDissection {
  private static final int LEAF = 48;
  private static final int DENSE_DEGREE = 40;
  private static final int DENSE_MEDIANS = 6;

  private final Graph graph;
  private final BooleanSupplier cancelled;
  private final int[] scratch;
  private final int[] order;
  private int ordered;

  private NestedDissection(Graph graph, BooleanSupplier cancelled) {
    this.graph = graph;
    this.cancelled = cancelled;
    scratch = Graph.absent(graph.size());
    order = new int[graph.size()];
  }

  /** The vertices in the order of their elimination; the same for the same graph. */
  static int[] order(Graph graph, BooleanSupplier cancelled) {
    // A vertex that touches a whole floor would hide every good cut, so such vertices go last.
    int[] degrees = IntStream.range(0, graph.size()).map(graph::degree).sorted().toArray();
    int median = degrees.length == 0 ? 0 : degrees[degrees.length / 2];
    int dense = Math.max(DENSE_DEGREE, DENSE_MEDIANS * median);
    NestedDissection dissection = new NestedDissection(graph, cancelled);
    dissection.dissect(
        IntStream.range(0, graph.size()).filter(v -> graph.degree(v) <= dense).toArray());
    dissection.append(
        IntStream.range(0, graph.size()).filter(v -> graph.degree(v) > dense).toArray());
    return dissection.order;
  }

  private void dissect(int[] vertices) {
    Cancellation.check(cancelled);
    if (vertices.length <= LEAF) {
      append(MinimumDegree.order(graph, vertices, scratch));
      return;
    }
    Graph piece = graph.induced(vertices, scratch);
    boolean[] seen = new boolean[vertices.length];
    int[] queue = new int[vertices.length];
    for (int root = 0; root < vertices.length; root++) {
      if (!seen[root]) {
        int reached = piece.breadthFirst(root, seen, queue);
        if (reached == vertices.length) {
          cut(piece, vertices);
        } else {
          int[] component = new int[reached];
          Arrays.setAll(component, i -> vertices[queue[i]]);
          dissect(component);
        }
      }
    }
  }

  private void cut(Graph connected, int[] vertices) {
    // Each piece seeds its own choices, so the result does not depend on what was cut before.
    Separation separation = Separators.find(connected, new Random(Arrays.hashCode(vertices)));
    if (Double.isInfinite(separation.cost())) {
      append(MinimumDegree.order(graph, vertices, scratch));
      return;
    }
    dissect(separation.select(Separation.LEFT, vertices));
    dissect(separation.select(Separation.RIGHT, vertices));
    append(separation.select(Separation.SEPARATOR, vertices));
  }

  private void append(int[] vertices) {
    System.arraycopy(vertices, 0, order, ordered, vertices.length);
    ordered += vertices.length;
  }
}
