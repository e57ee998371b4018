package org.honegumi.stb.checks;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * What a diagnostic is about.
 *
 * @param feature the attribute or child at fault, or null for the object as a whole
 */
public record Subject(EObject object, @Nullable EStructuralFeature feature) {}
