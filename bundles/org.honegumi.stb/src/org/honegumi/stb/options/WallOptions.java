package org.honegumi.stb.options;

import java.util.List;

/** The options of shear walls and other walls. */
public final class WallOptions {
  static final List<Option<?>> ALL = List.of();

  private WallOptions() {}
}
