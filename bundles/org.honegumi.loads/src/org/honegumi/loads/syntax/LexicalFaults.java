package org.honegumi.loads.syntax;

import java.util.List;
import java.util.Optional;
import org.honegumi.loads.problems.ScriptFault;
import org.honegumi.loads.problems.Span;
import org.honegumi.loads.syntax.Token.Kind;

/** The faults that show in the tokens alone. */
public final class LexicalFaults {
  /** The parser recurses at each bracket, and must not run out of stack. */
  private static final int DEEPEST_NESTING = 40;

  private LexicalFaults() {}

  static Optional<ScriptFault> first(List<Token> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.isOpenString()) {
        return Optional.of(new ScriptFault(token.span(), "loads.open-string"));
      }
      if (token.kind() == Kind.STRAY) {
        return Optional.of(stray(token));
      }
      if (token.is(",") && i > 0 && tokens.get(i - 1).kind() == Kind.NUMBER) {
        return Optional.of(new ScriptFault(token.span(), "loads.comma-in-number"));
      }
    }
    return tooDeep(tokens)
        .map(bracket -> new ScriptFault(bracket.span(), "loads.too-deep", DEEPEST_NESTING));
  }

  /** The first bracket that is nested too deeply for the parser. */
  public static Optional<Token> tooDeep(List<Token> tokens) {
    int depth = 0;
    for (Token token : tokens) {
      if (token.is("(") || token.is("{")) {
        depth++;
      } else if (token.is(")") || token.is("}")) {
        depth = Math.max(0, depth - 1);
      }
      if (depth > DEEPEST_NESTING) {
        return Optional.of(token);
      }
    }
    return Optional.empty();
  }

  private static ScriptFault stray(Token token) {
    if (token.text().startsWith("/*")) {
      return new ScriptFault(new Span(token.span().offset(), 2), "loads.open-comment");
    }
    String written = token.written().strip();
    if (written.length() > 1) {
      return new ScriptFault(token.span(), "loads.bad-number", written);
    }
    char character = token.written().charAt(0);
    String shown =
        Character.isISOControl(character) ? "U+%04X".formatted((int) character) : written;
    return new ScriptFault(token.span(), "loads.stray-character", shown);
  }
}
