package org.honegumi.ui.session;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.References;
import org.honegumi.stb.checks.Subjects;
import org.honegumi.stb.edit.fix.Flaw;
import org.honegumi.workflow.Workflow;

/**
 * What the checks found in one state of a model, and where. It is made off the UI thread after each
 * edit.
 */
public record Validation(
    EditableModel.Revision revision,
    List<Diagnostic> diagnostics,
    Subjects subjects,
    References references) {
  static Validation of(EditableModel model) {
    return model.read(
        document -> {
          Diagnostics diagnostics = new Diagnostics();
          Subjects subjects = Workflow.validate(document, diagnostics);
          return new Validation(
              model.revision(), diagnostics.all(), subjects, References.of(document.root()));
        });
  }

  /** Every place of these diagnostics, with all the repeats of a folded one. */
  public List<Flaw> flawsOf(List<Diagnostic> chosen) {
    return chosen.stream()
        .flatMap(
            diagnostic ->
                subjects.of(diagnostic).stream()
                    .map(
                        subject ->
                            new Flaw(diagnostic.code(), subject.object(), subject.feature())))
        .toList();
  }

  /** The flaws of these elements and of all within them. */
  public List<Flaw> flawsWithin(List<EObject> elements) {
    Set<EObject> roots = Set.copyOf(elements);
    return flawsOf(diagnostics).stream()
        .filter(flaw -> EcoreUtil.isAncestor(roots, flaw.element()))
        .toList();
  }
}
