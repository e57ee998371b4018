package org.honegumi.loads.editor;

import org.honegumi.loads.problems.Span;
import org.honegumi.loads.syntax.FoldedCharacters;

/** A proposal: {@code text} in place of the {@code replaced} stretch of the script. */
public record Completion(String text, Span replaced) {
  /** Whether the text starts as typed, whatever the case or width, with or without its quote. */
  public boolean continues(String typed) {
    String prefix = FoldedCharacters.fold(typed);
    int skipped = text.startsWith("\"") && !prefix.startsWith("\"") ? 1 : 0;
    return text.regionMatches(true, skipped, prefix, 0, prefix.length());
  }
}
