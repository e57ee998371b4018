package org.honegumi.ui.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.honegumi.building.checks.Materials;
import org.honegumi.stb.References;
import org.honegumi.stb.edit.fix.Flaw;
import org.honegumi.stb.edit.fix.Offer;
import org.honegumi.stb.edit.fix.Question;
import org.honegumi.stb.edit.fix.SetAnswer;
import org.honegumi.ui.Texts;

/** A known grade in place of an unknown one. Concrete has no list: its name holds its strength. */
final class ChooseGrade extends SetAnswer {
  @Override
  public Optional<String> labelFor(Flaw flaw, References references) {
    return flaw.is("building.material-unknown") && flaw.hasAttribute()
        ? Optional.of(Texts.of("fix.grade", flaw.value()))
        : Optional.empty();
  }

  @Override
  public Optional<Question> question(Offer offer) {
    List<String> grades = new ArrayList<>(grades(offer.flaws().getFirst()));
    if (grades.isEmpty()) {
      return Optional.of(new Question.Typed(offer.flaws().getFirst().attribute()));
    }
    offer.flaws().forEach(flaw -> grades.retainAll(Set.copyOf(grades(flaw))));
    return Optional.of(Question.OneOf.names(grades));
  }

  private static List<String> grades(Flaw flaw) {
    return Materials.knownGrades(flaw.element().eClass(), flaw.attribute());
  }
}
