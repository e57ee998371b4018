package org.honegumi.stb.edit.fix;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.stb.References;
import org.honegumi.stb.edit.AttributeValues;

/** A value from the user for one that is missing, unreadable or out of range. */
final class EnterValue extends SetAnswer {
  @Override
  public Optional<String> labelFor(Flaw flaw, References references) {
    boolean wantsValue =
        flaw.is(
            "stb.missing-value",
            "stb.empty-value",
            "stb.bad-number",
            "stb.bad-choice",
            "stb.out-of-range");
    if (!wantsValue || !flaw.hasAttribute() || NewId.isOwnId(flaw)) {
      return Optional.empty();
    }
    return flaw.isReference() && !Deletion.isList(flaw.attribute())
        ? Optional.empty()
        : Optional.of(
            QuickFixes.MESSAGES.text("fix.enter", flaw.attributeName(), flaw.elementName()));
  }

  @Override
  public Optional<Question> question(Offer offer) {
    EAttribute attribute = offer.flaws().getFirst().attribute();
    List<Question.Choice> choices =
        AttributeValues.choices(attribute).stream()
            .map(
                text ->
                    new Question.Choice(
                        text, EcoreUtil.createFromString(attribute.getEAttributeType(), text)))
            .toList();
    return Optional.of(
        choices.isEmpty() ? new Question.Typed(attribute) : new Question.OneOf(choices));
  }
}
