package org.honegumi.stb.edit.fix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.honegumi.stb.References;
import org.honegumi.stb.StbDocument;
import org.jspecify.annotations.Nullable;

/**
 * A fix with the flaws that it would mend. It holds until the model is next edited.
 *
 * @param references of the model as it is before the fix
 */
public record Offer(
    QuickFix fix, String label, List<Flaw> flaws, StbDocument document, References references) {
  /** What each of {@code fixes} can do about any of {@code flaws}. */
  public static List<Offer> all(
      List<QuickFix> fixes, List<Flaw> flaws, StbDocument document, References references) {
    List<Offer> offers = new ArrayList<>();
    for (QuickFix fix : fixes) {
      Map<String, List<Flaw>> byLabel = new LinkedHashMap<>();
      for (Flaw flaw : new LinkedHashSet<>(flaws)) {
        fix.labelFor(flaw, references)
            .ifPresent(label -> byLabel.computeIfAbsent(label, _ -> new ArrayList<>()).add(flaw));
      }
      byLabel.forEach(
          (label, group) -> offers.add(new Offer(fix, label, group, document, references)));
    }
    return offers;
  }

  /** The elements with the flaws, each once. */
  public List<EObject> elements() {
    return flaws.stream().map(Flaw::element).distinct().toList();
  }

  public Optional<Question> question() {
    return fix.question(this);
  }

  public List<String> sideEffects() {
    return fix.sideEffects(this);
  }

  /** One step for all the flaws. {@code answer} is null where there is no question. */
  public Command command(EditingDomain domain, @Nullable Object answer) {
    return new Edits(domain, edits -> fix.apply(this, answer, edits));
  }
}
