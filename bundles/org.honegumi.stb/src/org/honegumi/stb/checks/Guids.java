package org.honegumi.stb.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.binding.Labels;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbPackage;

/** A GUID that is malformed, or that two elements share. Neither changes a result. */
final class Guids {
  private static final int DIGITS = 32;

  private final Map<String, EObject> owners = new HashMap<>();
  private final Map<EClass, List<EAttribute>> attributes = new HashMap<>();
  private final SchemaReport schema;
  private final CheckReport report;

  Guids(SchemaReport schema, CheckReport report) {
    this.schema = schema;
    this.report = report;
  }

  void check(EObject object) {
    for (EAttribute attribute : attributes.computeIfAbsent(object.eClass(), Guids::describe)) {
      if (object.eGet(attribute) instanceof String guid) {
        check(object, attribute, guid);
      }
    }
  }

  private void check(EObject object, EAttribute attribute, String guid) {
    String plain = guid;
    if (!isWellFormed(guid)) {
      schema.warning("stb.bad-guid", object, attribute, guid);
      plain = guid.replaceAll("[-{}\\s]", "").toLowerCase(Locale.ROOT);
    }
    // An element that mentions a member repeats its id and its GUID.
    boolean isMention = object instanceof Identified it && it.isSetId() && !Labels.ownsId(it);
    EObject first = plain.isEmpty() || isMention ? null : owners.putIfAbsent(plain, object);
    if (first != null) {
      report.warning(
          "stb.duplicate-guid", "", object, attribute, StbNames.label(first), report.lineOf(first));
    }
  }

  private static boolean isWellFormed(String guid) {
    for (int i = 0; i < guid.length(); i++) {
      if ("0123456789abcdef".indexOf(guid.charAt(i)) < 0) {
        return false;
      }
    }
    return guid.length() == DIGITS;
  }

  private static List<EAttribute> describe(EClass type) {
    return type.getEAllAttributes().stream()
        .filter(attribute -> attribute.getEAttributeType() == StbPackage.eINSTANCE.getGuid())
        .toList();
  }
}
