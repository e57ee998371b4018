package org.honegumi.stb;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.stb.binding.Binder;
import org.honegumi.stb.model.StBridge;

/** Edits a model as the tree editor can: deletes, duplicates, unsets and changes numbers. */
final class RandomEdits {
  private static final int EDITS = 30;

  private RandomEdits() {}

  static void make(StBridge root, Random random) {
    List<EObject> objects = new ArrayList<>();
    root.eAllContents().forEachRemaining(objects::add);
    for (int i = 0; i < EDITS && !objects.isEmpty(); i++) {
      edit(objects.remove(random.nextInt(objects.size())), random);
    }
  }

  private static void edit(EObject object, Random random) {
    List<EAttribute> attributes = object.eClass().getEAllAttributes();
    int kind = random.nextInt(6);
    if (kind == 0 || attributes.isEmpty()) {
      EcoreUtil.remove(object);
      return;
    }
    EAttribute attribute = attributes.get(random.nextInt(attributes.size()));
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    if (kind == 1 && object.eContainmentFeature().isMany()) {
      Binder.attach(object.eContainer(), object.eContainmentFeature(), EcoreUtil.copy(object));
    } else if (kind > 2 && type == double.class) {
      object.eSet(attribute, random.nextDouble(1, 900));
    } else if (kind > 2 && type == int.class) {
      object.eSet(attribute, random.nextInt(1, 9));
    } else if (kind > 2 && type == String.class) {
      object.eSet(attribute, "新" + random.nextInt(9));
    } else {
      object.eUnset(attribute);
    }
  }
}
