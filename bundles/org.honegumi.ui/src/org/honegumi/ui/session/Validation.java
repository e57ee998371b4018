package org.honegumi.ui.session;

import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.References;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.checks.Subject;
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
  /** A copy of the model, with the way back from each of its objects. */
  private record Snapshot(
      EditableModel.Revision revision,
      StbDocument copy,
      Map<EObject, EObject> originals,
      References references) {
    static Snapshot of(EditableModel.Revision revision, StbDocument document) {
      StbDocument copy = document.copy();
      Map<EObject, EObject> originals = new IdentityHashMap<>();
      originals.put(copy.root(), document.root());
      Iterator<EObject> inOrder = document.root().eAllContents();
      copy.root().eAllContents().forEachRemaining(object -> originals.put(object, inOrder.next()));
      return new Snapshot(revision, copy, originals, References.of(document.root()));
    }
  }

  /** Checks a copy: a large model takes seconds, for which an edit must not wait. */
  static Validation of(EditableModel model) {
    Snapshot snapshot = model.read(document -> Snapshot.of(model.revision(), document));
    Diagnostics diagnostics = new Diagnostics();
    Subjects inCopy = Workflow.validate(snapshot.copy(), diagnostics);
    Subjects subjects = new Subjects();
    for (Diagnostic diagnostic : diagnostics.all()) {
      for (Subject subject : inCopy.of(diagnostic)) {
        EObject original = Objects.requireNonNull(snapshot.originals().get(subject.object()));
        subjects.add(diagnostic, new Subject(original, subject.feature()));
      }
    }
    return new Validation(snapshot.revision(), diagnostics.all(), subjects, snapshot.references());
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
