package org.honegumi.stb.options;

import static org.honegumi.stb.options.OptionTarget.BEAMS;
import static org.honegumi.stb.options.OptionTarget.COLUMNS;
import static org.honegumi.stb.options.OptionTarget.GIRDERS;
import static org.honegumi.stb.options.OptionTarget.POSTS;
import static org.honegumi.stb.options.OptionTarget.SLABS;
import static org.honegumi.stb.options.OptionTarget.WALLS;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The options of cross-sections, slab action and torsion. */
public final class SectionOptions {
  /** How slabs stiffen the girders and beams under them. */
  public enum SlabStiffness {
    EFFECTIVE_WIDTH,
    RATIO,
    OFF
  }

  /** The classes of lightweight concrete in the AIJ standard. */
  public enum Lightweight {
    CLASS1,
    CLASS2
  }

  public static final Option<Boolean> TORSION = onFrame(Option.toggle("torsion", true));

  /** Whether reinforcing bars add to stiffness. */
  public static final Option<Boolean> REINFORCEMENT =
      Option.toggle("rebar_stiffness", false).on(COLUMNS, POSTS, GIRDERS, BEAMS, WALLS);

  public static final Option<SlabStiffness> SLAB_STIFFNESS =
      Option.choice("slab_stiffness", SlabStiffness.EFFECTIVE_WIDTH).on(GIRDERS, BEAMS);
  public static final Option<Double> SLAB_RATIO_ONE_SIDE =
      Option.number("slab_ratio_one_side", 1, 10).byDefault(1.5).on(GIRDERS, BEAMS);
  public static final Option<Double> SLAB_RATIO_BOTH_SIDES =
      Option.number("slab_ratio_both_sides", 1, 10).byDefault(2.0).on(GIRDERS, BEAMS);

  /** For stiffness alone, in place of each slab's own. */
  public static final Option<Double> SLAB_THICKNESS =
      Option.length("slab_thickness", 0, 3000).on(SLABS);

  public static final Option<Double> DECK_HEIGHT = Option.length("deck_height", 0, 1000).on(SLABS);
  public static final Option<Boolean> CANTILEVER_SLABS =
      Option.toggle("cantilever_slab_stiffness", true).on(SLABS);

  /** Marks the second slab of a double floor, which is load only. */
  public static final Option<Boolean> DOUBLE_SLAB = Option.toggle("double_slab", false).on(SLABS);

  /** Where it is set, it outranks the file's {@code composite_beam}. */
  public static final Option<Boolean> COMPOSITE =
      new Option<>("composite", TORSION.type(), Optional.empty(), Set.of(GIRDERS, BEAMS));

  public static final Option<Double> UPPER_CONCRETE_STRENGTH =
      Option.number("upper_concrete_fc", 9, 200).on(GIRDERS, BEAMS);
  public static final Option<Double> UPPER_CONCRETE_DEPTH =
      Option.length("upper_concrete_depth", 0, 10_000).on(GIRDERS, BEAMS);
  public static final Option<Lightweight> LIGHTWEIGHT =
      Option.choice("lightweight_concrete", Lightweight.CLASS1);

  /** The part of an H's flange width that is lost to holes. */
  public static final Option<Double> FLANGE_LOSS =
      onFrame(Option.number("flange_loss", 0, 0.8).byDefault(0.0));

  /** The part of an H's web thickness that is lost to holes and scallops. */
  public static final Option<Double> WEB_LOSS =
      onFrame(Option.number("web_loss", 0, 0.8).byDefault(0.0));

  /** The steel of an SRC member is latticed or battened. */
  public static final Option<Boolean> OPEN_WEB = onFrame(Option.toggle("open_web", false));

  static final List<Option<?>> ALL =
      List.of(
          TORSION,
          REINFORCEMENT,
          SLAB_STIFFNESS,
          SLAB_RATIO_ONE_SIDE,
          SLAB_RATIO_BOTH_SIDES,
          SLAB_THICKNESS,
          DECK_HEIGHT,
          CANTILEVER_SLABS,
          DOUBLE_SLAB,
          COMPOSITE,
          UPPER_CONCRETE_STRENGTH,
          UPPER_CONCRETE_DEPTH,
          LIGHTWEIGHT,
          FLANGE_LOSS,
          WEB_LOSS,
          OPEN_WEB);

  private SectionOptions() {}

  private static <T> Option<T> onFrame(Option<T> option) {
    return option.on(COLUMNS, POSTS, GIRDERS, BEAMS);
  }
}
