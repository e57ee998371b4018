package org.honegumi.stb.options;

import static org.honegumi.stb.options.OptionTarget.BEAMS;
import static org.honegumi.stb.options.OptionTarget.BRACES;
import static org.honegumi.stb.options.OptionTarget.COLUMNS;
import static org.honegumi.stb.options.OptionTarget.GIRDERS;
import static org.honegumi.stb.options.OptionTarget.POSTS;
import static org.honegumi.stb.options.OptionTarget.SLABS;

import java.util.List;

/** The options of weights and slab loads. */
public final class WeightOptions {
  /** What holds the moment at the root of a cantilever slab. */
  public enum CantileverMoment {
    /** The slab behind it, where there is one. */
    BACK_SPAN,
    TORSION
  }

  /** Of normal-weight concrete, in N/mm³, bars included. The limits catch a slip of units. */
  public static final Option<Double> CONCRETE_UNIT_WEIGHT =
      Option.amount("concrete_unit_weight", new OptionType.Amount(1, -3, 5e-6, 60e-6))
          .byDefault(24e-6);

  /** In N/mm³. */
  public static final Option<Double> STEEL_UNIT_WEIGHT =
      Option.amount("steel_unit_weight", new OptionType.Amount(1, -3, 20e-6, 100e-6))
          .byDefault(77e-6);

  /** Multiplies the weight of steel, for plates and bolts. */
  public static final Option<Double> STEEL_WEIGHT_FACTOR =
      Option.number("steel_weight_factor", 1, 3)
          .byDefault(1.0)
          .on(COLUMNS, POSTS, GIRDERS, BEAMS, BRACES);

  public static final Option<CantileverMoment> CANTILEVER_MOMENT =
      Option.choice("cantilever_moment", CantileverMoment.BACK_SPAN).on(SLABS);

  /** An opening often holds a stair or a hatch, which is walked on. */
  public static final Option<Boolean> LIVE_LOAD_ON_OPENINGS =
      Option.toggle("live_load_on_openings", true).on(SLABS);

  /** Makes the case that holds the live load for secondary beams. */
  public static final Option<Boolean> BEAM_LIVE_LOAD = Option.toggle("beam_live_load", false);

  static final List<Option<?>> ALL =
      List.of(
          CONCRETE_UNIT_WEIGHT,
          STEEL_UNIT_WEIGHT,
          STEEL_WEIGHT_FACTOR,
          CANTILEVER_MOMENT,
          LIVE_LOAD_ON_OPENINGS,
          BEAM_LIVE_LOAD);

  private WeightOptions() {}
}
