package org.honegumi.ui.editor;

import java.util.Iterator;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.core.Location;
import org.honegumi.stb.StbDocument;

/** Finds the element that a diagnostic speaks of. */
final class ElementSearch {
  private ElementSearch() {}

  /** The name counts for more than the line: lines move when a file is saved. */
  static Optional<EObject> at(Location place, StbDocument document) {
    EObject best = null;
    int bestMatch = 0;
    for (Iterator<EObject> all = document.root().eAllContents(); all.hasNext(); ) {
      EObject element = all.next();
      Location own = document.locate(element);
      int match =
          (!place.element().isEmpty() && own.element().equals(place.element()) ? 2 : 0)
              + (place.line() > 0 && own.line() == place.line() ? 1 : 0);
      if (match > bestMatch) {
        best = element;
        bestMatch = match;
      }
    }
    return Optional.ofNullable(best);
  }
}
