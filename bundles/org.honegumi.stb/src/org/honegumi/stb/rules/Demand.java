package org.honegumi.stb.rules;

import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** What a rule asks of an object. */
@FunctionalInterface
interface Demand {
  /** Null if the demand is met. */
  @Nullable Breach breach(EObject object, Model model);
}
