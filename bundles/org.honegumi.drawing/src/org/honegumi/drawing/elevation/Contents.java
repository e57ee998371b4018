package org.honegumi.drawing.elevation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Looks through ST-Bridge's optional containers. */
final class Contents {
  private Contents() {}

  /** Everything of a type at any depth inside a container, which may be missing. */
  static <T> List<T> of(@Nullable EObject container, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (container != null) {
      container
          .eAllContents()
          .forEachRemaining(
              object -> {
                if (type.isInstance(object)) {
                  found.add(type.cast(object));
                }
              });
    }
    return found;
  }
}
