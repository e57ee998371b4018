package org.honegumi.solver;

import java.util.Arrays;

/** Groups consecutive columns of the factor into panels that are stored as dense rectangles. */
final class Supernodes {
  /** Wider supernodes are split, so that one side of every product stays in the cache. */
  private static final int WIDEST_PANEL = 192;

  private Supernodes() {}

  /** The first vertex of each panel, then the number of vertices. The tree is in postorder. */
  static int[] panelStarts(EliminationTree tree, int[] rowsBelow) {
    int[] weights = tree.graph().weights;
    boolean[] startsSupernode = relaxed(tree, rowsBelow);
    int[] starts = new int[weights.length + 1];
    int count = 0;
    int width = 0;
    for (int vertex = 0; vertex < weights.length; vertex++) {
      if (startsSupernode[vertex] || width + weights[vertex] > WIDEST_PANEL) {
        starts[count++] = vertex;
        width = 0;
      }
      width += weights[vertex];
    }
    starts[count] = weights.length;
    return Arrays.copyOf(starts, count + 1);
  }

  /** Columns with the same rows always join; such a run joins its child if few zeros come in. */
  private static boolean[] relaxed(EliminationTree tree, int[] rowsBelow) {
    int[] weights = tree.graph().weights;
    int[] parents = tree.parents();
    boolean[] starts = new boolean[weights.length];
    long width = 0;
    long zeros = 0;
    int first = 0;
    while (first < weights.length) {
      int last = first;
      long runWidth = weights[first];
      while (parents[last] == last + 1
          && rowsBelow[last] == rowsBelow[last + 1] + weights[last + 1]) {
        runWidth += weights[++last];
      }
      starts[first] = true;
      if (first > 0 && parents[first - 1] == first) {
        zeros += width * (runWidth + rowsBelow[last] - rowsBelow[first - 1]);
        width += runWidth;
        double entries = width * (width / 2.0 + rowsBelow[last]);
        starts[first] = zeros > toleratedZeros(width) * entries;
      }
      if (starts[first]) {
        width = runWidth;
        zeros = 0;
      }
      first = last + 1;
    }
    return starts;
  }

  /** Narrow panels run the kernel so poorly that many stored zeros are the smaller cost. */
  private static double toleratedZeros(long width) {
    if (width <= 18) {
      return 0.5;
    }
    return width <= 48 ? 0.15 : 0.03;
  }
}
