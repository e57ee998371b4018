package org.honegumi.stb.options;

import java.util.List;

/** The options of wind, snow and other loads. */
public final class LoadOptions {
  static final List<Option<?>> ALL = List.of();

  private LoadOptions() {}
}
