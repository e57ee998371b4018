package org.honegumi.stb.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.References;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.binding.Significance;
import org.honegumi.stb.model.StbNodeId;

/** An id, alone or in a list, that nothing of the right kind has. */
final class DanglingReferences {
  private static final int SHOWN_IDS = 10;

  /** Programs write 0 here for "none". Elsewhere an optional reference carries stiffness. */
  private static final Set<String> ZERO_MEANS_NONE =
      Set.of("id_dependence", "id_section_FD", "id_section_WR");

  private final References references;
  private final CheckReport report;

  DanglingReferences(References references, CheckReport report) {
    this.references = references;
    this.report = report;
  }

  void check(EObject object) {
    for (EAttribute attribute : References.attributesOf(object.eClass())) {
      if (object.eIsSet(attribute)) {
        check(object, attribute, References.targetTypes(object, attribute));
      }
    }
  }

  private void check(EObject object, EAttribute attribute, List<EClass> targets) {
    String name = StbNames.xmlName(attribute);
    List<Integer> missing = new ArrayList<>();
    for (int id : References.ids(object, attribute)) {
      if (references.target(object, attribute, id).isEmpty()
          && (id != 0 || !ZERO_MEANS_NONE.contains(name))) {
        missing.add(id);
      }
    }
    if (missing.isEmpty() || targets.isEmpty()) {
      return;
    }
    String kinds = targets.stream().map(StbNames::typeName).collect(Collectors.joining(", "));
    String shown =
        missing.stream().limit(SHOWN_IDS).map(String::valueOf).collect(Collectors.joining(", "))
            + (missing.size() > SHOWN_IDS ? ", …" : "");
    // A storey or an axis that lists a node too many binds nothing wrongly.
    if (object instanceof StbNodeId || Significance.isDetail(object)) {
      report.warning("stb.dangling-reference", name, object, attribute, kinds, shown);
    } else {
      report.error("stb.dangling-reference", object, attribute, kinds, shown);
    }
  }
}
