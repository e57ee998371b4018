package org.honegumi.solver;

import java.util.Arrays;

/**
 * Says which blocks of a symmetric matrix may hold values. A block is a run of consecutive
 * equations that share their neighbours, such as the freedoms of a node.
 */
public final class BlockPattern {
  private final int[] sizes;
  private long[] pairs = new long[64];
  private int pairCount;

  /** Block 0 has the first {@code sizes[0]} equations, and so on. No block is empty. */
  public BlockPattern(int[] sizes) {
    this.sizes = sizes.clone();
    for (int block = 0; block < sizes.length; block++) {
      if (sizes[block] < 1) {
        throw new IllegalArgumentException("Block " + block + " is empty");
      }
    }
  }

  /** Couples each of these blocks with all the others. */
  public void connect(int... blocks) {
    for (int from : blocks) {
      for (int to : blocks) {
        if (from != to) {
          if (pairCount == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * pairCount);
          }
          pairs[pairCount++] = (long) from << Integer.SIZE | to;
        }
      }
    }
  }

  /** A matrix of zeros with this pattern. */
  public SymmetricMatrix newMatrix() {
    Arrays.sort(pairs, 0, pairCount);
    int[] starts = new int[sizes.length + 1];
    int[] neighbours = new int[pairCount];
    int count = 0;
    for (int i = 0; i < pairCount; i++) {
      if (i == 0 || pairs[i] != pairs[i - 1]) {
        starts[(int) (pairs[i] >> Integer.SIZE) + 1]++;
        neighbours[count++] = (int) pairs[i];
      }
    }
    for (int block = 0; block < sizes.length; block++) {
      starts[block + 1] += starts[block];
    }
    return new SymmetricMatrix(
        Graph.withUnitEdges(starts, Arrays.copyOf(neighbours, count), sizes));
  }
}
