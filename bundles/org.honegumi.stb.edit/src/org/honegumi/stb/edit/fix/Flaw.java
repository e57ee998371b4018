package org.honegumi.stb.edit.fix;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.honegumi.stb.References;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.edit.AttributeValues;
import org.honegumi.stb.edit.StbLabels;
import org.jspecify.annotations.Nullable;

/**
 * One place that a diagnostic speaks of.
 *
 * @param feature the attribute or child at fault, or null for the element as a whole
 */
public record Flaw(String code, EObject element, @Nullable EStructuralFeature feature) {
  public boolean is(String... codes) {
    return List.of(codes).contains(code);
  }

  public boolean hasAttribute() {
    return feature instanceof EAttribute;
  }

  /** Only where {@link #hasAttribute}. */
  public EAttribute attribute() {
    return (EAttribute) Objects.requireNonNull(feature);
  }

  /** Only where {@link #hasAttribute}. */
  public String attributeName() {
    return StbLabels.attributeName(attribute());
  }

  /** The attribute's value as text, empty if it is unset. */
  public String value() {
    return AttributeValues.text(element, attribute());
  }

  public String elementName() {
    return StbNames.elementName(element);
  }

  boolean isReference() {
    return hasAttribute() && References.attributesOf(element.eClass()).contains(attribute());
  }

  /** The ids of the attribute or list that nothing has. */
  List<Integer> danglingIds(References references) {
    return References.ids(element, attribute()).stream()
        .filter(id -> references.target(element, attribute(), id).isEmpty())
        .distinct()
        .toList();
  }
}
