package org.honegumi.stb;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.honegumi.stb.binding.Labels;
import org.honegumi.stb.binding.Layout;

/** The names that the file format gives to the model's classes and features. */
public final class StbNames {
  private StbNames() {}

  /** Such as {@code StbGirder} or {@code StbSecRoll-H}. */
  public static String elementName(EObject object) {
    return Layout.of(object.eClass()).name();
  }

  /** The name of a class's elements. */
  public static String typeName(EClass type) {
    return Layout.of(type).name();
  }

  /** Such as {@code id_node_start}, or a child element's name. */
  public static String xmlName(EStructuralFeature feature) {
    return Layout.of(feature.getEContainingClass()).names().get(feature);
  }

  /** {@code StbGirder 12}, or for a part without an id {@code StbSlab 7/StbSlabOffset}. */
  public static String label(EObject object) {
    return Labels.of(object);
  }
}
