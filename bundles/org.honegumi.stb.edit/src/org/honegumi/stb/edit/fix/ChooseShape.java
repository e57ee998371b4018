package org.honegumi.stb.edit.fix;

import java.util.Objects;
import java.util.Optional;
import org.honegumi.stb.References;
import org.honegumi.stb.model.SteelShapeEntry;

/** One of the file's steel shapes in place of a name that it does not define. */
final class ChooseShape extends SetAnswer {
  @Override
  public Optional<String> labelFor(Flaw flaw, References references) {
    return flaw.is("stb.unknown-shape") && flaw.hasAttribute()
        ? Optional.of(QuickFixes.MESSAGES.text("fix.shape", flaw.value()))
        : Optional.empty();
  }

  @Override
  public Optional<Question> question(Offer offer) {
    return Optional.of(
        Question.OneOf.names(
            offer.references().index().all(SteelShapeEntry.class).stream()
                .map(SteelShapeEntry::getName)
                .filter(Objects::nonNull)
                .distinct()
                .toList()));
  }
}
