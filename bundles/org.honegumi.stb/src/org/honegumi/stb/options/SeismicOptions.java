package org.honegumi.stb.options;

import java.util.List;

/** The options of seismic forces and floors. */
public final class SeismicOptions {
  /** Whether level slabs form rigid floors. */
  public static final Option<Boolean> RIGID_FLOORS =
      Option.toggle("rigid_floors", true).on(OptionTarget.SLABS);

  /** Whether a slab that is not within a rigid floor becomes plane elements. */
  public static final Option<Boolean> ELASTIC_SLABS =
      Option.toggle("elastic_slabs", false).on(OptionTarget.SLABS);

  static final List<Option<?>> ALL = List.of(RIGID_FLOORS, ELASTIC_SLABS);

  private SeismicOptions() {}
}
