package org.honegumi.stb.options;

import static org.honegumi.stb.options.OptionTarget.BRACES;
import static org.honegumi.stb.options.OptionTarget.DAMPERS;
import static org.honegumi.stb.options.OptionTarget.FRAME_DAMPERS;
import static org.honegumi.stb.options.OptionTarget.ISOLATORS;

import java.util.List;

/** The options of braces, dampers and isolators. */
public final class DeviceOptions {
  /** The rule for a brace's stiffness. All but the first are buckling-restrained. */
  public enum BraceKind {
    ORDINARY,
    UNBONDED,
    KT,
    DOUBLE_TUBE,
    DOUBLE_TUBE_RATIO
  }

  /** The families of damper, which differ in whether they have static stiffness. */
  public enum DamperKind {
    /** As the file's section and property say. */
    AUTO,
    STEEL_STUD,
    JFE_STUD,
    OILES_WALL,
    ADC_WALL,
    UNIT_RUBBER,
    TRC,
    AFT,
    JFE_VISCOELASTIC,
    CST,
    OIL
  }

  /** The motion that a two-node damper resists. Y and Z are the axes of its element. */
  public enum DamperAction {
    AUTO,
    AXIAL,
    SHEAR_Y,
    SHEAR_Z,
    SHEAR_BOTH
  }

  /** The shear stiffness of an isolation storey in a static analysis. */
  public enum IsolationStiffness {
    SECANT,
    HELD
  }

  public static final Option<Boolean> UNSTATED_TENSION_ONLY =
      Option.toggle("unstated_tension_only", false).on(BRACES);

  public static final Option<BraceKind> BRACE_KIND =
      ofBraces(Option.choice("brace_kind", BraceKind.ORDINARY));
  public static final Option<Double> BRACE_STIFFNESS_RATIO =
      ofBraces(Option.number("brace_stiffness_ratio", 0.01, 100));
  public static final Option<Double> CORE_LENGTH_RATIO =
      ofBraces(Option.number("brace_core_length_ratio", 0.01, 1));
  public static final Option<Double> ELASTIC_LENGTH_RATIO =
      ofBraces(Option.number("brace_elastic_length_ratio", 0, 0.5));
  public static final Option<Double> CORE_TO_ELASTIC_AREA =
      ofBraces(Option.number("brace_core_to_elastic_area", 0, 1));
  public static final Option<Double> CORE_TO_PANEL_AREA =
      ofBraces(Option.number("brace_core_to_panel_area", 0, 1));
  public static final Option<Double> GUSSET_AREA_RATIO =
      ofBraces(Option.number("gusset_area_ratio", 0.1, 100));
  public static final Option<Double> GUSSET_LENGTH = gusset("length");
  public static final Option<Double> GUSSET_WIDTH = gusset("width");
  public static final Option<Double> GUSSET_GAP_COLUMN = gusset("gap_column");
  public static final Option<Double> GUSSET_GAP_GIRDER = gusset("gap_girder");
  public static final Option<Double> GUSSET_GAP_COLUMN_UPPER = gusset("gap_column_upper");
  public static final Option<Double> GUSSET_GAP_GIRDER_UPPER = gusset("gap_girder_upper");

  public static final Option<DamperKind> DAMPER_KIND =
      Option.choice("damper_kind", DamperKind.AUTO).on(DAMPERS, FRAME_DAMPERS);
  public static final Option<DamperAction> DAMPER_ACTION =
      Option.choice("damper_action", DamperAction.AUTO).on(DAMPERS);
  public static final Option<Double> DAMPER_STIFFNESS =
      stiffness("damper_stiffness").on(DAMPERS, FRAME_DAMPERS);

  public static final Option<IsolationStiffness> ISOLATION_STIFFNESS =
      Option.choice("isolation_stiffness", IsolationStiffness.SECANT);
  public static final Option<Double> ISOLATION_HELD_RATIO =
      Option.number("isolation_held_ratio", 1, 1e6).byDefault(1000.0);
  public static final Option<Double> ISOLATION_DISPLACEMENT =
      Option.length("isolation_displacement", 1, 2000).byDefault(200.0);
  public static final Option<Boolean> ISOLATOR_MOMENT =
      Option.toggle("isolator_moment", true).on(ISOLATORS);
  public static final Option<Double> ISOLATOR_SECANT = stiffness("isolator_secant").on(ISOLATORS);
  public static final Option<Double> ISOLATOR_AXIAL_FORCE =
      Option.amount("isolator_axial_force", new OptionType.Amount(1, 0, 0, 1e9)).on(ISOLATORS);
  public static final Option<Double> ISOLATOR_HEIGHT =
      Option.length("isolator_height", 1, 5000).on(ISOLATORS);
  public static final Option<Double> ISOLATOR_FRICTION =
      Option.number("isolator_friction", 0, 1).on(ISOLATORS);

  static final List<Option<?>> ALL =
      List.of(
          UNSTATED_TENSION_ONLY,
          BRACE_KIND,
          BRACE_STIFFNESS_RATIO,
          CORE_LENGTH_RATIO,
          ELASTIC_LENGTH_RATIO,
          CORE_TO_ELASTIC_AREA,
          CORE_TO_PANEL_AREA,
          GUSSET_AREA_RATIO,
          GUSSET_LENGTH,
          GUSSET_WIDTH,
          GUSSET_GAP_COLUMN,
          GUSSET_GAP_GIRDER,
          GUSSET_GAP_COLUMN_UPPER,
          GUSSET_GAP_GIRDER_UPPER,
          DAMPER_KIND,
          DAMPER_ACTION,
          DAMPER_STIFFNESS,
          ISOLATION_STIFFNESS,
          ISOLATION_HELD_RATIO,
          ISOLATION_DISPLACEMENT,
          ISOLATOR_MOMENT,
          ISOLATOR_SECANT,
          ISOLATOR_AXIAL_FORCE,
          ISOLATOR_HEIGHT,
          ISOLATOR_FRICTION);

  private DeviceOptions() {}

  private static <T> Option<T> ofBraces(Option<T> option) {
    return option.on(BRACES, DAMPERS, FRAME_DAMPERS);
  }

  private static Option<Double> gusset(String size) {
    return ofBraces(Option.length("gusset_" + size, 0, 5000));
  }

  private static Option<Double> stiffness(String name) {
    return Option.amount(name, new OptionType.Amount(1, -1, 0, 1e9));
  }
}
