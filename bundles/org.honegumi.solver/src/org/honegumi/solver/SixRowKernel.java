package org.honegumi.solver;

import jdk.incubator.vector.DoubleVector;

/** Eighteen running sums, for processors with 32 vector registers: AVX-512 and NEON. */
final class SixRowKernel extends VectorKernel {
  SixRowKernel() {
    super(6);
  }

  // Written out, because only local variables are kept in registers.
  @Override
  void multiply(
      double[] left, int[] rowStarts, double[] packed, int packedStart, int depth, double[] tile) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector c00 = zero, c01 = zero, c02 = zero;
    DoubleVector c10 = zero, c11 = zero, c12 = zero;
    DoubleVector c20 = zero, c21 = zero, c22 = zero;
    DoubleVector c30 = zero, c31 = zero, c32 = zero;
    DoubleVector c40 = zero, c41 = zero, c42 = zero;
    DoubleVector c50 = zero, c51 = zero, c52 = zero;
    int row0 = rowStarts[0], row1 = rowStarts[1];
    int row2 = rowStarts[2], row3 = rowStarts[3];
    int row4 = rowStarts[4], row5 = rowStarts[5];
    for (int k = 0; k < depth; k++) {
      int at = packedStart + k * COLUMNS;
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, packed, at);
      DoubleVector b1 = DoubleVector.fromArray(SPECIES, packed, at + LANES);
      DoubleVector b2 = DoubleVector.fromArray(SPECIES, packed, at + 2 * LANES);
      DoubleVector a = DoubleVector.broadcast(SPECIES, left[row0 + k]);
      c00 = a.fma(b0, c00);
      c01 = a.fma(b1, c01);
      c02 = a.fma(b2, c02);
      a = DoubleVector.broadcast(SPECIES, left[row1 + k]);
      c10 = a.fma(b0, c10);
      c11 = a.fma(b1, c11);
      c12 = a.fma(b2, c12);
      a = DoubleVector.broadcast(SPECIES, left[row2 + k]);
      c20 = a.fma(b0, c20);
      c21 = a.fma(b1, c21);
      c22 = a.fma(b2, c22);
      a = DoubleVector.broadcast(SPECIES, left[row3 + k]);
      c30 = a.fma(b0, c30);
      c31 = a.fma(b1, c31);
      c32 = a.fma(b2, c32);
      a = DoubleVector.broadcast(SPECIES, left[row4 + k]);
      c40 = a.fma(b0, c40);
      c41 = a.fma(b1, c41);
      c42 = a.fma(b2, c42);
      a = DoubleVector.broadcast(SPECIES, left[row5 + k]);
      c50 = a.fma(b0, c50);
      c51 = a.fma(b1, c51);
      c52 = a.fma(b2, c52);
    }
    c00.intoArray(tile, 0);
    c01.intoArray(tile, LANES);
    c02.intoArray(tile, 2 * LANES);
    c10.intoArray(tile, 3 * LANES);
    c11.intoArray(tile, 4 * LANES);
    c12.intoArray(tile, 5 * LANES);
    c20.intoArray(tile, 6 * LANES);
    c21.intoArray(tile, 7 * LANES);
    c22.intoArray(tile, 8 * LANES);
    c30.intoArray(tile, 9 * LANES);
    c31.intoArray(tile, 10 * LANES);
    c32.intoArray(tile, 11 * LANES);
    c40.intoArray(tile, 12 * LANES);
    c41.intoArray(tile, 13 * LANES);
    c42.intoArray(tile, 14 * LANES);
    c50.intoArray(tile, 15 * LANES);
    c51.intoArray(tile, 16 * LANES);
    c52.intoArray(tile, 17 * LANES);
  }
}
