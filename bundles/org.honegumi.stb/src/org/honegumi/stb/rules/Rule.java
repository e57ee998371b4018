package org.honegumi.stb.rules;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * One rule of a table.
 *
 * @param section of the specification; with a C before it, of the calculation part
 * @param bearsOnResults whether a breach leaves a weight, a stiffness or a load undefined
 * @param paths all that the demand and the conditions read
 * @param text the rule as the table has it
 */
record Rule(
    String section,
    boolean bearsOnResults,
    Demand demand,
    List<Condition> conditions,
    List<Path> paths,
    String text) {

  boolean appliesTo(EObject object, Model model) {
    for (Condition condition : conditions) {
      if (!condition.holds(object, model)) {
        return false;
      }
    }
    return true;
  }

  /** Null if the rule is kept, or cannot be judged because a reference leads nowhere. */
  @Nullable Breach breach(EObject object, Model model) {
    Breach breach = appliesTo(object, model) ? demand.breach(object, model) : null;
    return breach == null || paths.stream().anyMatch(path -> path.dangles(object, model))
        ? null
        : breach;
  }
}
