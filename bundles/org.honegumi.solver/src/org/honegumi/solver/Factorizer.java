package org.honegumi.solver;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Left-looking supernodal Cholesky: each panel gathers its updates, then factors itself. */
final class Factorizer {
  /** A pivot that keeps less than this share of its diagonal entry is rounding error. */
  private static final double LOST_PIVOT = 1e-13;

  /** Columns finished at a time by scalar code; a multiple of the kernels' tile widths. */
  private static final int STRIP = 24;

  private final SymmetricMatrix matrix;
  private final EliminationPlan plan;
  private final PanelProduct product;
  private final Panel[] panels;
  private final int[] positionOf;
  private final int[] panelAt;

  /** Each position's row in the panel at work. */
  private final int[] rowAt;

  private final int[] targetRow;
  private final int[] sameRow;

  /** Linked lists of the finished panels that update each panel next. */
  private final int[] firstWaiting;

  private final int[] nextWaiting;

  /** Each finished panel's first row that has not yet served as a column. */
  private final int[] unusedRow;

  Factorizer(SymmetricMatrix matrix, EliminationPlan plan, Kernel kernel) {
    this.matrix = matrix;
    this.plan = plan;
    product = new PanelProduct(kernel);
    int size = matrix.size();
    panels = new Panel[plan.panelRows.length];
    positionOf = new int[size];
    panelAt = new int[size];
    rowAt = new int[size];
    targetRow = new int[size];
    sameRow = new int[size];
    for (int position = 0; position < size; position++) {
      positionOf[plan.equationAt[position]] = position;
      sameRow[position] = position;
    }
    for (int panel = 0; panel < panels.length; panel++) {
      Arrays.fill(panelAt, plan.panelStarts[panel], plan.panelStarts[panel + 1], panel);
    }
    firstWaiting = Graph.absent(panels.length);
    nextWaiting = new int[panels.length];
    unusedRow = new int[panels.length];
  }

  Panel[] factor(BooleanSupplier cancelled) throws LostPivotException {
    for (int index = 0; index < panels.length; index++) {
      Cancellation.check(cancelled);
      Panel panel = load(index);
      panels[index] = panel;
      int source = firstWaiting[index];
      while (source >= 0) {
        Cancellation.check(cancelled);
        int next = nextWaiting[source];
        enqueue(source, update(panel, panels[source], unusedRow[source]));
        source = next;
      }
      for (int from = 0; from < panel.width(); from += STRIP) {
        int to = Math.min(from + STRIP, panel.width());
        if (from > 0) {
          product.subtract(panel, from, to, from, panel, sameRow);
        }
        factorDiagonal(panel, from, to);
        solveBelow(panel, from, to);
      }
      enqueue(index, panel.width());
    }
    return panels;
  }

  private Panel load(int index) {
    int first = plan.panelStarts[index];
    int width = plan.width(index);
    int[] rows = plan.panelRows[index];
    for (int row = 0; row < rows.length; row++) {
      rowAt[rows[row]] = row;
    }
    double[] values = new double[Math.multiplyExact(rows.length, width)];
    for (int j = 0; j < width; j++) {
      int column = j;
      matrix.visitRow(
          plan.equationAt[first + column],
          (equation, value) -> {
            if (positionOf[equation] >= first + column) {
              values[rowAt[positionOf[equation]] * width + column] = value;
            }
          });
    }
    return new Panel(first, width, rows, values);
  }

  /** Returns the source's first row beyond the target's columns. */
  private int update(Panel target, Panel source, int from) {
    int[] rows = source.rows();
    int to = from;
    while (to < rows.length && rows[to] < target.first() + target.width()) {
      to++;
    }
    for (int row = from; row < rows.length; row++) {
      targetRow[row] = rowAt[rows[row]];
    }
    product.subtract(source, from, to, source.width(), target, targetRow);
    return to;
  }

  private void enqueue(int source, int row) {
    if (row < panels[source].height()) {
      int target = panelAt[panels[source].rows()[row]];
      unusedRow[source] = row;
      nextWaiting[source] = firstWaiting[target];
      firstWaiting[target] = source;
    }
  }

  private void factorDiagonal(Panel panel, int from, int to) throws LostPivotException {
    double[] values = panel.values();
    int width = panel.width();
    for (int i = from; i < to; i++) {
      for (int j = from; j <= i; j++) {
        double sum = values[i * width + j];
        for (int k = from; k < j; k++) {
          sum -= values[i * width + k] * values[j * width + k];
        }
        values[i * width + j] = j < i ? sum / values[j * width + j] : root(sum, panel.first() + i);
      }
    }
  }

  private double root(double pivot, int position) throws LostPivotException {
    int equation = plan.equationAt[position];
    if (!(pivot > LOST_PIVOT * Math.abs(matrix.diagonal(equation)))) {
      throw new LostPivotException(equation);
    }
    return Math.sqrt(pivot);
  }

  /**
   * Four rows at a time keep the processor busy; at the end, the last row stands in for several.
   */
  private static void solveBelow(Panel panel, int from, int to) {
    double[] values = panel.values();
    int width = panel.width();
    int last = panel.height() - 1;
    for (int row = to; row <= last; row += 4) {
      int row0 = row * width;
      int row1 = Math.min(row + 1, last) * width;
      int row2 = Math.min(row + 2, last) * width;
      int row3 = Math.min(row + 3, last) * width;
      for (int j = from; j < to; j++) {
        double sum0 = values[row0 + j];
        double sum1 = values[row1 + j];
        double sum2 = values[row2 + j];
        double sum3 = values[row3 + j];
        for (int k = from; k < j; k++) {
          double factor = values[j * width + k];
          sum0 -= values[row0 + k] * factor;
          sum1 -= values[row1 + k] * factor;
          sum2 -= values[row2 + k] * factor;
          sum3 -= values[row3 + k] * factor;
        }
        double inverse = 1 / values[j * width + j];
        values[row0 + j] = sum0 * inverse;
        values[row1 + j] = sum1 * inverse;
        values[row2 + j] = sum2 * inverse;
        values[row3 + j] = sum3 * inverse;
      }
    }
  }
}
