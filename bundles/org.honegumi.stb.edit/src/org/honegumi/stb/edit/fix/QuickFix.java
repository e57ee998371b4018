package org.honegumi.stb.edit.fix;

import java.util.List;
import java.util.Optional;
import org.honegumi.stb.References;
import org.jspecify.annotations.Nullable;

/** One way to mend one kind of flaw. A fix never guesses a number: it asks. */
public interface QuickFix {
  /**
   * What the fix would do about a flaw, or empty if it cannot help. Flaws that get the same label
   * are mended together, with one answer.
   */
  Optional<String> labelFor(Flaw flaw, References references);

  /** What the user must say first. */
  default Optional<Question> question(Offer offer) {
    return Optional.empty();
  }

  /** What else would change, a line each, for the user to agree to. */
  default List<String> sideEffects(Offer offer) {
    return List.of();
  }

  /** {@code answer} is null for a fix that has no question. */
  void apply(Offer offer, @Nullable Object answer, Edits edits);
}
