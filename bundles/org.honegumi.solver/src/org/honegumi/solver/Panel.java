package org.honegumi.solver;

/**
 * Consecutive columns of the factor, stored row by row. Values above the diagonal mean nothing.
 *
 * @param first the position of the first column
 * @param rows the position of each stored row: the panel's own columns, then those below
 */
record Panel(int first, int width, int[] rows, double[] values) {
  int height() {
    return rows.length;
  }
}
