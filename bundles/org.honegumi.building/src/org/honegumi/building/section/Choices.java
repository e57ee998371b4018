package org.honegumi.building.section;

import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Elements that hold exactly one of several children, as a section's figure does. */
final class Choices {
  private Choices() {}

  /** The child, or null where the element is missing or does not hold exactly one. */
  static @Nullable EObject chosen(@Nullable EObject choice) {
    return choice == null || choice.eContents().size() != 1 ? null : choice.eContents().getFirst();
  }
}
