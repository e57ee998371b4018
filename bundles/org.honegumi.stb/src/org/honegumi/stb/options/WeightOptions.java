package org.honegumi.stb.options;

import java.util.List;

/** The options of weights and slab loads. */
public final class WeightOptions {
  static final List<Option<?>> ALL = List.of();

  private WeightOptions() {}
}
