package org.honegumi.solver;

import java.util.Arrays;

/** Subtracts products of finished rows of the factor from a panel, tile by tile. */
final class PanelProduct {
  private final Kernel kernel;
  private final double[] tile;
  private final int[] rowStarts;
  private double[] packed = new double[0];

  PanelProduct(Kernel kernel) {
    this.kernel = kernel;
    tile = new double[kernel.tileRows * kernel.tileColumns];
    rowStarts = new int[kernel.tileRows];
  }

  /**
   * For each row i of {@code source} from {@code from} on, and each row j from {@code from} up to
   * {@code to}, subtracts the product of their first {@code depth} values from the target.
   *
   * @param targetRow for each row of the source, the target's row of the same position; among the
   *     target's own columns that is the column too
   */
  void subtract(Panel source, int from, int to, int depth, Panel target, int[] targetRow) {
    pack(source, from, to, depth);
    int height = source.height();
    for (int row = from; row < height; row += kernel.tileRows) {
      int rows = Math.min(kernel.tileRows, height - row);
      for (int i = 0; i < kernel.tileRows; i++) {
        // A short last tile repeats its last row, and the surplus is not used.
        rowStarts[i] = (row + Math.min(i, rows - 1)) * source.width();
      }
      int end = Math.min(to, row + rows);
      for (int column = from; column < end; column += kernel.tileColumns) {
        kernel.multiply(source.values(), rowStarts, packed, (column - from) * depth, depth, tile);
        scatter(row, rows, column, Math.min(kernel.tileColumns, to - column), target, targetRow);
      }
    }
  }

  private void scatter(int row, int rows, int column, int columns, Panel target, int[] targetRow) {
    double[] values = target.values();
    int stride = kernel.tileColumns;
    boolean unbroken =
        columns == stride && targetRow[column + columns - 1] - targetRow[column] == columns - 1;
    for (int i = 0; i < rows; i++) {
      int start = targetRow[row + i] * target.width();
      if (unbroken) {
        kernel.subtractRow(tile, i * stride, values, start + targetRow[column]);
      } else {
        for (int j = 0; j < columns; j++) {
          values[start + targetRow[column + j]] -= tile[i * stride + j];
        }
      }
    }
  }

  /** Transposes the rows into strips of a tile's width, so that the kernel reads straight on. */
  private void pack(Panel source, int from, int to, int depth) {
    int stride = kernel.tileColumns;
    int length = Math.ceilDiv(to - from, stride) * stride * depth;
    if (packed.length < length) {
      packed = new double[length];
    }
    if ((to - from) % stride != 0) {
      Arrays.fill(packed, length - stride * depth, length, 0);
    }
    double[] values = source.values();
    for (int j = 0; j < to - from; j++) {
      int read = (from + j) * source.width();
      int write = j / stride * stride * depth + j % stride;
      for (int k = 0; k < depth; k++) {
        packed[write + k * stride] = values[read + k];
      }
    }
  }
}
