package org.honegumi.stb.rules;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** When a rule applies. */
interface Condition {
  boolean holds(EObject object, Model model);

  /** In the user's language. */
  String text(EObject object, Model model);

  /** {@code path}, or {@code no path}. */
  record Presence(Path path, boolean given) implements Condition {
    @Override
    public boolean holds(EObject object, Model model) {
      return path.isGiven(object, model) == given;
    }

    @Override
    public String text(EObject object, Model model) {
      return Wording.MESSAGES.text(given ? "if.given" : "if.absent", path.nameIn(object, model));
    }
  }

  /**
   * {@code path is A|B}, or {@code path not A|B}. As a condition one value must pass, and as a
   * demand all.
   */
  record Choice(Path path, boolean among, List<String> choices) implements Condition, Demand {
    @Override
    public boolean holds(EObject object, Model model) {
      for (Object value : path.values(object, model)) {
        if (passes(value)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public @Nullable Breach breach(EObject object, Model model) {
      for (Object value : path.values(object, model)) {
        if (!passes(value)) {
          return Breach.Kind.VALUE.at(
              path.featureOf(object),
              among ? "must.be" : "must.not-be",
              path.nameIn(object, model),
              Wording.alternatives(choices),
              Wording.value(value));
        }
      }
      return null;
    }

    @Override
    public String text(EObject object, Model model) {
      return Wording.MESSAGES.text(
          among ? "if.is" : "if.is-not", path.nameIn(object, model), Wording.alternatives(choices));
    }

    private boolean passes(Object value) {
      return choices.contains(Wording.value(value)) == among;
    }
  }

  /** {@code version-2}: no 1.x specification is public, so its files cannot be held to this. */
  record SecondVersion() implements Condition {
    @Override
    public boolean holds(EObject object, Model model) {
      return !model.wasWrittenAsVersion1();
    }

    @Override
    public String text(EObject object, Model model) {
      return Wording.MESSAGES.text("if.version-2");
    }
  }

  /** {@code current}: for a rule that older versions lack, so that their files are not blamed. */
  record CurrentVersion() implements Condition {
    @Override
    public boolean holds(EObject object, Model model) {
      return model.wasWrittenAsCurrent();
    }

    @Override
    public String text(EObject object, Model model) {
      return Wording.MESSAGES.text("if.current");
    }
  }
}
