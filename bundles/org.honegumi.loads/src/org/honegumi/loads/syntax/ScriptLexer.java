package org.honegumi.loads.syntax;

import org.antlr.runtime.CharStream;
import org.honegumi.loads.language.parser.antlr.internal.InternalLoadsLexer;

/** The generated lexer, reading {@link FoldedCharacters}. */
public final class ScriptLexer extends InternalLoadsLexer {
  @Override
  public void setCharStream(CharStream written) {
    super.setCharStream(new FoldedCharacters(written));
  }
}
