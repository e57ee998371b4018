package org.honegumi.stb.edit.fix;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;

/** What a fix needs to know from the user. */
public sealed interface Question {
  /** A value to type, which {@link AttributeValues#parse} reads. */
  record Typed(EAttribute attribute) implements Question {}

  /** One of a list. */
  record OneOf(List<Choice> choices) implements Question {
    /** Each name stands for itself. */
    public static OneOf names(Collection<String> names) {
      return new OneOf(names.stream().map(name -> new Choice(name, name)).toList());
    }
  }

  /** An answer, and how it reads. */
  record Choice(String label, Object value) {}
}
