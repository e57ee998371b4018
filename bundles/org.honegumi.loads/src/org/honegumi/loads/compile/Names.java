package org.honegumi.loads.compile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.honegumi.loads.problems.ScriptFault;
import org.honegumi.loads.problems.Span;
import org.honegumi.stb.StandardCases;
import org.honegumi.stb.options.LoadOptions;
import org.honegumi.stb.options.WeightOptions;

/** The rules for the names that a script gives. */
public final class Names {
  /** The cases that every building has. */
  public static final List<String> STANDARD_CASES = List.of("G", "P", "KX", "KY");

  /** With those of snow and wind. */
  static final List<String> RESERVED_CASES = List.of("G", "P", "KX", "KY", "S", "WX", "WY");

  private static final Map<String, String> MADE_BY_OPTIONS =
      Map.of(
          LoadOptions.ROOF_SUCTION.name(),
          StandardCases.ROOF_SUCTION,
          WeightOptions.BEAM_LIVE_LOAD.name(),
          StandardCases.BEAM_LIVE);

  private Names() {}

  /** The load case that an option makes, if any. */
  public static Optional<String> caseMadeBy(String option) {
    return Optional.ofNullable(MADE_BY_OPTIONS.get(option));
  }

  /** The lexer takes every character beyond ASCII for a letter, brackets and symbols too. */
  static void checkSpelling(String name, Span span) {
    if (name.isEmpty() || !name.codePoints().allMatch(Names::isNamePart)) {
      throw new ScriptFault(span, "loads.bad-name", name);
    }
  }

  private static boolean isNamePart(int character) {
    return character == '・'
        || (Character.isUnicodeIdentifierPart(character)
            && !Character.isIdentifierIgnorable(character));
  }
}
