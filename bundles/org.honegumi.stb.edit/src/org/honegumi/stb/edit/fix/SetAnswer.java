package org.honegumi.stb.edit.fix;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A fix that puts the user's answer into the attribute at fault. */
public abstract class SetAnswer implements QuickFix {
  @Override
  public final void apply(Offer offer, @Nullable Object answer, Edits edits) {
    for (Flaw flaw : offer.flaws()) {
      edits.set(flaw.element(), flaw.attribute(), Objects.requireNonNull(answer));
    }
  }
}
