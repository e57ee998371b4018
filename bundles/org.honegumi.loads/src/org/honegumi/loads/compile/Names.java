package org.honegumi.loads.compile;

import java.util.List;
import org.honegumi.loads.problems.ScriptFault;
import org.honegumi.loads.problems.Span;

/** The rules for the names that a script gives. */
public final class Names {
  /** The cases that every building has. */
  public static final List<String> STANDARD_CASES = List.of("G", "P", "KX", "KY");

  /** With those of snow and wind. */
  static final List<String> RESERVED_CASES = List.of("G", "P", "KX", "KY", "S", "WX", "WY");

  private Names() {}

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
