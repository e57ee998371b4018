package org.honegumi.stb.edit.fix;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.References;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbPackage;
import org.jspecify.annotations.Nullable;

/** A free id for an element whose id is taken or missing. */
final class NewId implements QuickFix {
  @Override
  public Optional<String> labelFor(Flaw flaw, References references) {
    if (flaw.is("stb.duplicate-id")) {
      return Optional.of(QuickFixes.MESSAGES.text("fix.new-id"));
    }
    return flaw.is("stb.missing-value") && isOwnId(flaw)
        ? Optional.of(QuickFixes.MESSAGES.text("fix.first-id"))
        : Optional.empty();
  }

  static boolean isOwnId(Flaw flaw) {
    return flaw.element() instanceof Identified
        && flaw.hasAttribute()
        && flaw.attributeName().equals("id")
        && !flaw.isReference();
  }

  @Override
  public void apply(Offer offer, @Nullable Object answer, Edits edits) {
    Set<Integer> taken = idsInUse(offer.references());
    Map<EClass, Integer> last = new HashMap<>();
    for (EObject element : offer.elements()) {
      int id = last.computeIfAbsent(element.eClass(), _ -> highestSibling(element));
      do {
        id = id == Integer.MAX_VALUE ? 1 : id + 1;
      } while (!taken.add(id));
      last.put(element.eClass(), id);
      edits.set(element, StbPackage.eINSTANCE.getIdentified_Id(), id);
    }
  }

  /** Dangling ids count too: the element must not become what they refer to by chance. */
  private static Set<Integer> idsInUse(References references) {
    Set<Integer> ids = new HashSet<>();
    for (StbIndex scope : references.scopes()) {
      for (EObject object : scope.all(EObject.class)) {
        if (object instanceof Identified identified) {
          ids.add(identified.getId());
        }
        for (EAttribute attribute : References.attributesOf(object.eClass())) {
          ids.addAll(References.ids(object, attribute));
        }
      }
    }
    return ids;
  }

  private static int highestSibling(EObject element) {
    return element.eContainer().eContents().stream()
        .mapToInt(sibling -> sibling instanceof Identified other ? other.getId() : 0)
        .reduce(0, Math::max);
  }
}
