package org.honegumi.stb.options;

import java.util.List;

/** The options of wind and snow. */
public final class LoadOptions {
  /** A heavy-snow area (多雪区域), where snow joins the long-term load and the seismic weight. */
  public static final Option<Boolean> HEAVY_SNOW = Option.toggle("heavy_snow", false);

  /** Multiplies the snow on a roof: 0 for a slab that is indoors, more for drifts or rain. */
  public static final Option<Double> SNOW_FACTOR =
      Option.number("snow_factor", 0, 10).byDefault(1.0).on(OptionTarget.SLABS);

  /** The height of what catches the wind above the top of the frame. */
  public static final Option<Double> WIND_PARAPET =
      Option.length("wind_parapet", 0, 20_000).byDefault(0.0);

  /** The force coefficient of the wind's suction on every roof. Without it there is none. */
  public static final Option<Double> ROOF_SUCTION = Option.number("roof_suction", 0, 5);

  static final List<Option<?>> ALL = List.of(HEAVY_SNOW, SNOW_FACTOR, WIND_PARAPET, ROOF_SUCTION);

  private LoadOptions() {}
}
