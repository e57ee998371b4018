package org.honegumi.stb;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** Writes a model down through EMF's reflection alone, so that two can be compared as text. */
public final class Models {
  private Models() {}

  public static String described(EObject root) {
    StringBuilder text = new StringBuilder();
    describe(root, "", text);
    return text.toString();
  }

  private static void describe(EObject object, String indent, StringBuilder text) {
    text.append(indent).append(object.eClass().getName());
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      // A file cannot tell an empty list of ids from none.
      if (object.eIsSet(attribute) && !List.of().equals(object.eGet(attribute))) {
        text.append(' ').append(attribute.getName()).append('=').append(object.eGet(attribute));
      }
    }
    text.append('\n');
    object.eContents().forEach(child -> describe(child, indent + " ", text));
  }
}
