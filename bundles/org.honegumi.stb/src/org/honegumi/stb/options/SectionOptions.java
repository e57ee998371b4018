package org.honegumi.stb.options;

import java.util.List;

/** The options of cross-sections, slab action and torsion. */
public final class SectionOptions {
  static final List<Option<?>> ALL = List.of();

  private SectionOptions() {}
}
