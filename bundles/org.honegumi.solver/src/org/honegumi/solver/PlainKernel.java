package org.honegumi.solver;

/** Scalar loops, for a Java that was started without the Vector API. */
final class PlainKernel extends Kernel {
  private static final int SIDE = 4;

  PlainKernel() {
    super(SIDE, SIDE);
  }

  @Override
  public String name() {
    return "plain " + tileRows + "x" + tileColumns;
  }

  @Override
  public boolean isVectorized() {
    return false;
  }

  @Override
  void multiply(
      double[] left, int[] rowStarts, double[] packed, int packedStart, int depth, double[] tile) {
    // Two rows at a time: eight sums and their operands fit in sixteen registers.
    for (int row = 0; row < SIDE; row += 2) {
      int upper = rowStarts[row];
      int lower = rowStarts[row + 1];
      double c00 = 0, c01 = 0, c02 = 0, c03 = 0;
      double c10 = 0, c11 = 0, c12 = 0, c13 = 0;
      for (int k = 0; k < depth; k++) {
        int at = packedStart + k * SIDE;
        double a0 = left[upper + k];
        double a1 = left[lower + k];
        c00 += a0 * packed[at];
        c10 += a1 * packed[at];
        c01 += a0 * packed[at + 1];
        c11 += a1 * packed[at + 1];
        c02 += a0 * packed[at + 2];
        c12 += a1 * packed[at + 2];
        c03 += a0 * packed[at + 3];
        c13 += a1 * packed[at + 3];
      }
      int at = row * SIDE;
      tile[at] = c00;
      tile[at + 1] = c01;
      tile[at + 2] = c02;
      tile[at + 3] = c03;
      tile[at + 4] = c10;
      tile[at + 5] = c11;
      tile[at + 6] = c12;
      tile[at + 7] = c13;
    }
  }

  @Override
  void subtractRow(double[] tile, int tileStart, double[] target, int targetStart) {
    for (int j = 0; j < SIDE; j++) {
      target[targetStart + j] -= tile[tileStart + j];
    }
  }
}
