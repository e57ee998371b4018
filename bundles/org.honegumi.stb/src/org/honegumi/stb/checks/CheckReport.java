package org.honegumi.stb.checks;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Messages;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.binding.Repeats;

/**
 * Where the checks report. A message's {0} is the label of its object, and the details follow. A
 * detail that is an {@link EStructuralFeature} is shown by its XML name, and the first such is the
 * feature of the diagnostic's {@link Subject}, whether or not the text shows it.
 */
public final class CheckReport {
  private record Fold(String code, EClass type, String likeness) {}

  /** What the reports of all packages share during one check. */
  private record Run(
      StbDocument document,
      Diagnostics diagnostics,
      Subjects subjects,
      Repeats warnings,
      Map<Fold, List<Subject>> folds) {}

  private final Run run;
  private final Messages messages;

  /** Call {@link #finish} after the last check. */
  public CheckReport(StbDocument document, Diagnostics diagnostics) {
    this(
        new Run(document, diagnostics, new Subjects(), new Repeats(), new LinkedHashMap<>()),
        Messages.of(CheckReport.class));
  }

  private CheckReport(Run run, Messages messages) {
    this.run = run;
    this.messages = messages;
  }

  /** The same report, with the texts of another package. */
  public CheckReport using(Messages texts) {
    return new CheckReport(run, texts);
  }

  public StbDocument document() {
    return run.document();
  }

  /** Each error is reported at its own place. */
  public void error(String code, EObject object, Object... details) {
    add(
        messages.error(code, document().locate(object), arguments(object, details)),
        subject(object, details));
  }

  /** Warnings are folded into one where code, class and {@code likeness} agree. */
  public void warning(String code, String likeness, EObject object, Object... details) {
    fold(
        new Fold(code, object.eClass(), likeness),
        subject(object, details),
        () -> messages.warning(code, document().locate(object), arguments(object, details)));
  }

  /** Passes on a warning that is worded already, folded with all others of its code and class. */
  public void fold(Diagnostic warning, Subject subject) {
    fold(new Fold(warning.code(), subject.object().eClass(), ""), subject, () -> warning);
  }

  /** Passes on a diagnostic that is worded already. */
  public void add(Diagnostic diagnostic, Subject subject) {
    run.diagnostics().add(diagnostic);
    run.subjects().add(diagnostic, subject);
  }

  /** Passes on a diagnostic about the file's text, which no object stands for. */
  public void add(Diagnostic diagnostic) {
    run.diagnostics().add(diagnostic);
  }

  public int lineOf(EObject object) {
    return document().locate(object).line();
  }

  /** Reports the folded warnings. */
  public Subjects finish() {
    Iterator<List<Subject>> folds = run.folds().values().iterator();
    for (Diagnostic warning : run.warnings().folded()) {
      folds.next().forEach(subject -> add(warning, subject));
    }
    return run.subjects();
  }

  private void fold(Fold fold, Subject subject, Supplier<Diagnostic> warning) {
    run.folds().computeIfAbsent(fold, _ -> new ArrayList<>()).add(subject);
    run.warnings().add(fold.code() + " " + fold.type().getName() + " " + fold.likeness(), warning);
  }

  private static Subject subject(EObject object, Object[] details) {
    for (Object detail : details) {
      if (detail instanceof EStructuralFeature feature) {
        return new Subject(object, feature);
      }
    }
    return new Subject(object, null);
  }

  private static Object[] arguments(EObject object, Object[] details) {
    return Stream.concat(Stream.of(StbNames.label(object)), Stream.of(details))
        .map(it -> it instanceof EStructuralFeature feature ? StbNames.xmlName(feature) : it)
        .toArray();
  }
}
