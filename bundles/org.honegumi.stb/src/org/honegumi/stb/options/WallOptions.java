package org.honegumi.stb.options;

import static org.honegumi.stb.options.OptionTarget.COLUMNS;
import static org.honegumi.stb.options.OptionTarget.GIRDERS;
import static org.honegumi.stb.options.OptionTarget.WALLS;

import java.util.List;

/** The options of shear walls and other walls. */
public final class WallOptions {
  /** Whether a wall is a shear wall. */
  public enum Verdict {
    BY_TEST,
    ALWAYS,
    NEVER
  }

  /** The elements that a shear wall becomes. */
  public enum WallModel {
    ELEMENT,
    MESH
  }

  /** How several openings in one wall count as one. */
  public enum OpeningRule {
    EQUIVALENT,
    ENVELOPE,
    AUTOMATIC
  }

  /** The section of a girder or column with its spandrel, hanging or wing walls. */
  public enum AttachedWalls {
    AS_SHAPED,
    KEEP_AREA_AND_DEPTH,
    KEEP_AREA_AND_WIDTH,
    OFF
  }

  public static final Option<Verdict> SHEAR_WALL =
      Option.choice("shear_wall", Verdict.BY_TEST).on(WALLS);
  public static final Option<WallModel> WALL_MODEL =
      Option.choice("wall_model", WallModel.ELEMENT).on(WALLS);
  public static final Option<Double> MESH_SIZE =
      Option.length("wall_mesh_size", 100, 100_000).byDefault(600.0).on(WALLS);
  public static final Option<OpeningRule> OPENINGS =
      Option.choice("wall_openings", OpeningRule.EQUIVALENT).on(WALLS);
  public static final Option<Boolean> OPENING_LENGTH_TEST =
      Option.toggle("wall_opening_length_test", false).on(WALLS);
  public static final Option<Boolean> OPENING_HEIGHT_TEST =
      Option.toggle("wall_opening_height_test", false).on(WALLS);
  public static final Option<Double> GIRDER_RATIO =
      Option.number("wall_girder_ratio", 1, 1e4).byDefault(100.0).on(WALLS);
  public static final Option<AttachedWalls> ATTACHED_WALLS =
      Option.choice("attached_walls", AttachedWalls.AS_SHAPED).on(COLUMNS, GIRDERS);
  public static final Option<Double> N_VALUE =
      Option.number("wall_n_value", 0, 100).byDefault(1.0).on(WALLS);

  static final List<Option<?>> ALL =
      List.of(
          SHEAR_WALL,
          WALL_MODEL,
          MESH_SIZE,
          OPENINGS,
          OPENING_LENGTH_TEST,
          OPENING_HEIGHT_TEST,
          GIRDER_RATIO,
          ATTACHED_WALLS,
          N_VALUE);

  private WallOptions() {}
}
