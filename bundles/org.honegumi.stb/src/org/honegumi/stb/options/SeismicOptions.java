package org.honegumi.stb.options;

import java.util.List;

/** The options of seismic forces and floors. */
public final class SeismicOptions {
  static final List<Option<?>> ALL = List.of();

  private SeismicOptions() {}
}
