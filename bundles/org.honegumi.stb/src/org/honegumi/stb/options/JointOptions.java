package org.honegumi.stb.options;

import java.util.List;

/** The options of offsets, rigid zones and joint panels. */
public final class JointOptions {
  static final List<Option<?>> ALL = List.of();

  private JointOptions() {}
}
