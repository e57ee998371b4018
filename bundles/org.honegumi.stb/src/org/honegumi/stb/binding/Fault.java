package org.honegumi.stb.binding;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.honegumi.core.Diagnostic;

/** A value in the file that could not be read, and so left a feature of the model unset. */
public record Fault(EObject owner, EStructuralFeature feature, Diagnostic error) {
  /** True until an edit gives the feature a value or takes its owner out of the model. */
  public boolean persists() {
    return owner.eResource() != null && !owner.eIsSet(feature);
  }
}
