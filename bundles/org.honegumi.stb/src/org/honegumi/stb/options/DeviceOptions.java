package org.honegumi.stb.options;

import java.util.List;

/** The options of braces, dampers and isolators. */
public final class DeviceOptions {
  static final List<Option<?>> ALL = List.of();

  private DeviceOptions() {}
}
