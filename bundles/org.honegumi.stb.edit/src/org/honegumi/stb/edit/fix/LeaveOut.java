package org.honegumi.stb.edit.fix;

import java.util.Optional;
import org.honegumi.stb.References;
import org.jspecify.annotations.Nullable;

/** Unsets an optional attribute that holds a 0 for "none", or an id that nothing has. */
final class LeaveOut implements QuickFix {
  @Override
  public Optional<String> labelFor(Flaw flaw, References references) {
    if (!flaw.hasAttribute() || flaw.attribute().isRequired()) {
      return Optional.empty();
    }
    boolean isVoid =
        flaw.is("stb.out-of-range") && flaw.value().equals("0")
            || flaw.is("stb.dangling-reference") && !Deletion.isList(flaw.attribute());
    if (!isVoid) {
      return Optional.empty();
    }
    String fallback = flaw.attribute().getDefaultValueLiteral();
    return Optional.of(
        fallback == null
            ? QuickFixes.MESSAGES.text("fix.leave-out")
            : QuickFixes.MESSAGES.text("fix.use-default", flaw.attributeName(), fallback));
  }

  @Override
  public void apply(Offer offer, @Nullable Object answer, Edits edits) {
    offer.flaws().forEach(flaw -> edits.unset(flaw.element(), flaw.attribute()));
  }
}
