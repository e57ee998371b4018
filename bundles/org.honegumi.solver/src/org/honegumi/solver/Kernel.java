package org.honegumi.solver;

/** The innermost matrix product, where nearly all of a factorisation's time goes. */
public abstract sealed class Kernel permits PlainKernel, VectorKernel {
  private static final Kernel PLAIN = new PlainKernel();

  /** The height of a tile. */
  final int tileRows;

  /** The width of a tile. */
  final int tileColumns;

  Kernel(int tileRows, int tileColumns) {
    this.tileRows = tileRows;
    this.tileColumns = tileColumns;
  }

  /** The Vector API where its module is present and the processor suits it, else plain loops. */
  public static Kernel best() {
    // The classes that name the module must not be loaded without it.
    return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
        ? VectorKernel.forThisProcessor()
        : PLAIN;
  }

  public static Kernel plain() {
    return PLAIN;
  }

  /** Such as {@code vector 512-bit 6x24} or {@code plain 4x4}. */
  public abstract String name();

  public abstract boolean isVectorized();

  /**
   * Sets {@code tile[i * tileColumns + j]} to the sum over k below {@code depth} of {@code
   * left[rowStarts[i] + k] * packed[packedStart + k * tileColumns + j]}.
   */
  abstract void multiply(
      double[] left, int[] rowStarts, double[] packed, int packedStart, int depth, double[] tile);

  /** Subtracts one whole row of a tile from consecutive values. */
  abstract void subtractRow(double[] tile, int tileStart, double[] target, int targetStart);
}
