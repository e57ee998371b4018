package org.honegumi.stb.edit.fix;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.honegumi.stb.References;
import org.jspecify.annotations.Nullable;

/** Deletes an element that is void, repeated or cannot be placed, with what depends on it. */
final class DeleteElement implements QuickFix {
  @Override
  public Optional<String> labelFor(Flaw flaw, References references) {
    EReference place = flaw.element().eContainmentFeature();
    if (place == null) {
      return Optional.empty();
    }
    if (flaw.is("stb.empty-container")) {
      return flaw.element().eContents().isEmpty() && !place.isRequired()
          ? Optional.of(QuickFixes.MESSAGES.text("fix.remove-empty"))
          : Optional.empty();
    }
    if (flaw.is("stb.repeated-shape")) {
      return Optional.of(QuickFixes.MESSAGES.text("fix.remove-repeat"));
    }
    return flaw.is(
            "stb.dangling-reference",
            "stb.zero-length",
            "building.bad-outline",
            "stb.duplicate-member",
            "stb.unconnected")
        ? Optional.of(QuickFixes.MESSAGES.text("fix.delete", flaw.elementName()))
        : Optional.empty();
  }

  @Override
  public List<String> sideEffects(Offer offer) {
    return Deletion.of(offer.elements(), offer.references()).sideEffects();
  }

  @Override
  public void apply(Offer offer, @Nullable Object answer, Edits edits) {
    Deletion.of(offer.elements(), offer.references()).apply(edits);
  }
}
