package org.honegumi.solver;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Tiles that are three of the processor's vectors wide. */
abstract sealed class VectorKernel extends Kernel permits FourRowKernel, SixRowKernel {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int LANES = SPECIES.length();
  static final int COLUMNS = 3 * LANES;

  VectorKernel(int tileRows) {
    super(tileRows, COLUMNS);
  }

  static Kernel forThisProcessor() {
    boolean arm = "aarch64".equals(System.getProperty("os.arch"));
    if (LANES >= 8 || (arm && LANES >= 2)) {
      return new SixRowKernel();
    }
    // An x86 with narrower vectors than AVX2 may lack the fused multiply-add, and emulate it.
    return LANES == 4 ? new FourRowKernel() : Kernel.plain();
  }

  @Override
  public final String name() {
    return "vector " + SPECIES.vectorBitSize() + "-bit " + tileRows + "x" + tileColumns;
  }

  @Override
  public final boolean isVectorized() {
    return true;
  }

  @Override
  final void subtractRow(double[] tile, int tileStart, double[] target, int targetStart) {
    for (int j = 0; j < COLUMNS; j += LANES) {
      DoubleVector.fromArray(SPECIES, target, targetStart + j)
          .sub(DoubleVector.fromArray(SPECIES, tile, tileStart + j))
          .intoArray(target, targetStart + j);
    }
  }
}
