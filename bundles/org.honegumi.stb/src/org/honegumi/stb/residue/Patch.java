package org.honegumi.stb.residue;

import java.util.List;

/** The changes to one element, which a path of {@link Keys} leads to from the root. */
record Patch(List<String> path, List<Change> changes) {
  /** The element's key, such as {@code StbGirder[12]}. */
  String target() {
    return path.isEmpty() ? "ST_BRIDGE" : path.getLast();
  }
}
