package org.honegumi.solver;

import java.util.Arrays;

/** A sparse symmetric matrix of small dense blocks, made by a {@link BlockPattern}. */
public final class SymmetricMatrix {
  private final Graph graph;
  private final int[] firstEquation;
  private final int[] blockOf;

  /** For each edge of the graph, the column at which that neighbour starts in a block's rows. */
  private final int[] edgeColumn;

  /** Each block's rows, one after another: its own columns first, then its neighbours'. */
  private final double[][] rows;

  SymmetricMatrix(Graph graph) {
    this.graph = graph;
    firstEquation = new int[graph.size() + 1];
    blockOf = new int[graph.totalWeight()];
    edgeColumn = new int[graph.neighbours.length];
    rows = new double[graph.size()][];
    for (int block = 0; block < graph.size(); block++) {
      int size = graph.weights[block];
      firstEquation[block + 1] = firstEquation[block] + size;
      Arrays.fill(blockOf, firstEquation[block], firstEquation[block + 1], block);
      int width = size;
      for (int edge = graph.starts[block]; edge < graph.starts[block + 1]; edge++) {
        edgeColumn[edge] = width;
        width += graph.weights[graph.neighbours[edge]];
      }
      rows[block] = new double[size * width];
    }
  }

  /** The number of equations. */
  public int size() {
    return blockOf.length;
  }

  /**
   * Adds a dense symmetric matrix, given row by row, whose equations are those of the blocks in
   * turn. The blocks must have been connected.
   */
  public void add(int[] blocks, double[] dense) {
    int order = 0;
    for (int block : blocks) {
      order += graph.weights[block];
    }
    if (dense.length != order * order) {
      throw new IllegalArgumentException("Expected a square of order " + order);
    }
    int denseRow = 0;
    for (int rowBlock : blocks) {
      double[] values = rows[rowBlock];
      int width = width(rowBlock);
      int denseColumn = 0;
      for (int columnBlock : blocks) {
        int column = columnOf(rowBlock, columnBlock);
        for (int i = 0; i < graph.weights[rowBlock]; i++) {
          for (int j = 0; j < graph.weights[columnBlock]; j++) {
            values[i * width + column + j] += dense[(denseRow + i) * order + denseColumn + j];
          }
        }
        denseColumn += graph.weights[columnBlock];
      }
      denseRow += graph.weights[rowBlock];
    }
  }

  public double diagonal(int equation) {
    int block = blockOf[equation];
    return rows[block][(equation - firstEquation[block]) * (width(block) + 1)];
  }

  /** Receives the stored values of a row. */
  @FunctionalInterface
  interface RowVisitor {
    void visit(int column, double value);
  }

  void visitRow(int equation, RowVisitor visitor) {
    int block = blockOf[equation];
    double[] values = rows[block];
    int at = (equation - firstEquation[block]) * width(block);
    for (int edge = graph.starts[block] - 1; edge < graph.starts[block + 1]; edge++) {
      int other = edge < graph.starts[block] ? block : graph.neighbours[edge];
      for (int column = firstEquation[other]; column < firstEquation[other + 1]; column++) {
        visitor.visit(column, values[at++]);
      }
    }
  }

  Graph graph() {
    return graph;
  }

  int firstEquation(int block) {
    return firstEquation[block];
  }

  private int width(int block) {
    return rows[block].length / graph.weights[block];
  }

  private int columnOf(int rowBlock, int columnBlock) {
    if (rowBlock == columnBlock) {
      return 0;
    }
    int edge =
        Arrays.binarySearch(
            graph.neighbours, graph.starts[rowBlock], graph.starts[rowBlock + 1], columnBlock);
    if (edge < 0) {
      throw new IllegalArgumentException("Not connected: " + rowBlock + ", " + columnBlock);
    }
    return edgeColumn[edge];
  }
}
