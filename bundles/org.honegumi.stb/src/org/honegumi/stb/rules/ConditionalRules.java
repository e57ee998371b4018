package org.honegumi.stb.rules;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.References;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.binding.Fault;
import org.honegumi.stb.checks.CheckReport;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.rules.Wording.Deferred;

/** Holds a model against the tables of rules in this package. */
public final class ConditionalRules {
  private ConditionalRules() {}

  /** An object with a fault is passed over: its unreadable value would pass for a missing one. */
  public static void check(References references, List<Fault> faults, CheckReport report) {
    Set<EObject> unreadable = faults.stream().map(Fault::owner).collect(Collectors.toSet());
    Model model = new Model(references, report.document());
    CheckReport worded = report.using(Wording.MESSAGES);
    for (StbIndex scope : references.scopes()) {
      for (EObject object : scope.all(EObject.class)) {
        List<Rule> rules = RuleBook.of(object.eClass());
        if (!rules.isEmpty() && !unreadable.contains(object)) {
          for (Rule rule : rules) {
            Breach breach = rule.breach(object, model);
            if (breach != null) {
              report(rule, breach, object, model, worded);
            }
          }
        }
      }
    }
  }

  private static void report(
      Rule rule, Breach breach, EObject object, Model model, CheckReport report) {
    Deferred condition = new Deferred(() -> Wording.condition(rule.conditions(), object, model));
    Deferred source = new Deferred(() -> Wording.source(rule.section()));
    Object[] details =
        breach.feature() == null
            ? new Object[] {condition, breach.text(), source}
            : new Object[] {condition, breach.text(), source, breach.feature()};
    String code = breach.kind().code();
    if (rule.bearsOnResults() && isInUse(object, model.references())) {
      report.error(code, object, details);
    } else {
      report.warning(code, rule.text(), object, details);
    }
  }

  /** A section, a load or a condition that nothing names makes no number wrong. */
  private static boolean isInUse(EObject object, References references) {
    for (EObject at = object; at != null; at = at.eContainer()) {
      if (at instanceof Identified) {
        return at instanceof PlacedMember || !references.referrersOf(at).isEmpty();
      }
    }
    return true;
  }
}
