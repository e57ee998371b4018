package org.honegumi.stb.edit.fix;

import java.util.List;
import java.util.Optional;
import org.honegumi.stb.References;
import org.jspecify.annotations.Nullable;

/** Takes the ids that nothing has out of a list. Not out of an outline, which would change area. */
final class DropDanglingIds implements QuickFix {
  @Override
  public Optional<String> labelFor(Flaw flaw, References references) {
    return flaw.is("stb.dangling-reference")
            && flaw.hasAttribute()
            && Deletion.isList(flaw.attribute())
            && !Deletion.isOutline(flaw.attribute())
        ? Optional.of(QuickFixes.MESSAGES.text("fix.drop-ids"))
        : Optional.empty();
  }

  @Override
  public List<String> sideEffects(Offer offer) {
    return deletion(offer).sideEffects();
  }

  @Override
  public void apply(Offer offer, @Nullable Object answer, Edits edits) {
    deletion(offer).apply(edits);
  }

  private static Deletion deletion(Offer offer) {
    return Deletion.ofDanglingIds(offer.flaws(), offer.references());
  }
}
