package org.honegumi.frame;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** From ids to places in a list. Every result row asks it, so the usual small ids use an array. */
final class IdIndex {
  static final int ABSENT = -1;

  private static final int DENSE = 1 << 20;

  /** One more than the place, so that zero is none. */
  private int[] dense = new int[0];

  private final Map<Integer, Integer> sparse = new HashMap<>();

  void put(int id, int place) {
    if (id < 0 || id >= DENSE) {
      sparse.put(id, place);
      return;
    }
    if (id >= dense.length) {
      dense = Arrays.copyOf(dense, Math.min(DENSE, 2 * id + 1));
    }
    dense[id] = place + 1;
  }

  /** The place, or {@link #ABSENT}. */
  int get(int id) {
    return id >= 0 && id < dense.length ? dense[id] - 1 : sparse.getOrDefault(id, ABSENT);
  }
}
