package org.honegumi.core.xml;

import org.jspecify.annotations.Nullable;

/** Values repeat by the thousand, and one instance of each keeps a large file small. */
final class ValuePool {
  private static final int BYTES_PER_SLOT = 128;
  private static final int MOST_RECENT = 1 << 15;
  private static final int LONGEST_ID = 8;

  /** By their value: an id comes again however far away, long after any cache has dropped it. */
  private final @Nullable String[] ids;

  private final @Nullable String[] recent;

  /** A pool for a text of a length. */
  ValuePool(int length) {
    int slots = length / BYTES_PER_SLOT + 1;
    ids = new String[slots];
    recent = new String[Math.min(MOST_RECENT, Integer.highestOneBit(slots))];
  }

  String shared(String value) {
    int id = idOf(value);
    if (id >= 0 && id < ids.length) {
      return shared(value, ids, id);
    }
    int hash = value.hashCode();
    return shared(value, recent, (hash ^ hash >>> 15) & (recent.length - 1));
  }

  private static String shared(String value, @Nullable String[] table, int slot) {
    String known = table[slot];
    if (known != null && known.equals(value)) {
      return known;
    }
    table[slot] = value;
    return value;
  }

  /** The number that a few digits spell, or -1. */
  private static int idOf(String value) {
    if (value.isEmpty() || value.length() > LONGEST_ID) {
      return -1;
    }
    int id = 0;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < '0' || c > '9') {
        return -1;
      }
      id = 10 * id + c - '0';
    }
    return id;
  }
}
