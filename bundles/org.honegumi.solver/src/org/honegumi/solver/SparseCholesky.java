package org.honegumi.solver;

import java.util.function.BooleanSupplier;

/**
 * The factor L of a positive definite matrix L·Lᵀ. It is immutable, and the same input and kernel
 * give the same bits. Long calls throw {@link java.util.concurrent.CancellationException} once
 * their {@code cancelled} says so.
 */
public final class SparseCholesky {
  /** Right-hand sides that share one pass over the factor. */
  private static final int BLOCK = 4;

  private final int[] equationAt;
  private final Panel[] panels;
  private final Kernel kernel;

  private SparseCholesky(int[] equationAt, Panel[] panels, Kernel kernel) {
    this.equationAt = equationAt;
    this.panels = panels;
    this.kernel = kernel;
  }

  public static SparseCholesky factor(
      SymmetricMatrix matrix, EliminationPlan plan, Kernel kernel, BooleanSupplier cancelled)
      throws LostPivotException {
    if (!plan.fits(matrix)) {
      throw new IllegalArgumentException("The plan was made for another matrix");
    }
    Panel[] panels = new Factorizer(matrix, plan, kernel).factor(cancelled);
    return new SparseCholesky(plan.equationAt, panels, kernel);
  }

  /** The kernel that made this factor. */
  public Kernel kernel() {
    return kernel;
  }

  /** A solution for each right-hand side; none depends on the others, and they stay unchanged. */
  public double[][] solve(double[][] rightHandSides, BooleanSupplier cancelled) {
    int size = equationAt.length;
    double[][] solutions = new double[rightHandSides.length][size];
    for (int first = 0; first < rightHandSides.length; first += BLOCK) {
      int count = Math.min(BLOCK, rightHandSides.length - first);
      double[] block = new double[BLOCK * size];
      for (int side = 0; side < count; side++) {
        if (rightHandSides[first + side].length != size) {
          throw new IllegalArgumentException("Expected " + size + " values");
        }
        for (int position = 0; position < size; position++) {
          block[BLOCK * position + side] = rightHandSides[first + side][equationAt[position]];
        }
      }
      for (Panel panel : panels) {
        Cancellation.check(cancelled);
        forward(panel, block);
      }
      for (int index = panels.length - 1; index >= 0; index--) {
        Cancellation.check(cancelled);
        backward(panels[index], block);
      }
      for (int side = 0; side < count; side++) {
        for (int position = 0; position < size; position++) {
          solutions[first + side][equationAt[position]] = block[BLOCK * position + side];
        }
      }
    }
    return solutions;
  }

  private static void forward(Panel panel, double[] block) {
    double[] values = panel.values();
    int width = panel.width();
    int own = BLOCK * panel.first();
    for (int row = 0; row < panel.height(); row++) {
      int at = BLOCK * panel.rows()[row];
      double x0 = block[at];
      double x1 = block[at + 1];
      double x2 = block[at + 2];
      double x3 = block[at + 3];
      int columns = Math.min(row, width);
      for (int k = 0; k < columns; k++) {
        double factor = values[row * width + k];
        x0 -= factor * block[own + BLOCK * k];
        x1 -= factor * block[own + BLOCK * k + 1];
        x2 -= factor * block[own + BLOCK * k + 2];
        x3 -= factor * block[own + BLOCK * k + 3];
      }
      block[at] = x0;
      block[at + 1] = x1;
      block[at + 2] = x2;
      block[at + 3] = x3;
      if (row < width) {
        divide(block, at, values[row * width + row]);
      }
    }
  }

  private static void backward(Panel panel, double[] block) {
    double[] values = panel.values();
    int width = panel.width();
    int own = BLOCK * panel.first();
    for (int row = panel.height() - 1; row >= 0; row--) {
      int at = BLOCK * panel.rows()[row];
      if (row < width) {
        divide(block, at, values[row * width + row]);
      }
      double x0 = block[at];
      double x1 = block[at + 1];
      double x2 = block[at + 2];
      double x3 = block[at + 3];
      int columns = Math.min(row, width);
      for (int k = 0; k < columns; k++) {
        double factor = values[row * width + k];
        block[own + BLOCK * k] -= factor * x0;
        block[own + BLOCK * k + 1] -= factor * x1;
        block[own + BLOCK * k + 2] -= factor * x2;
        block[own + BLOCK * k + 3] -= factor * x3;
      }
    }
  }

  private static void divide(double[] block, int at, double diagonal) {
    for (int side = 0; side < BLOCK; side++) {
      block[at + side] /= diagonal;
    }
  }
}
