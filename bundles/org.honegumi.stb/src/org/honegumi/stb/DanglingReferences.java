package org.honegumi.stb;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.ReferenceTargets.Reference;
import org.honegumi.stb.binding.Significance;
import org.honegumi.stb.model.StbNodeId;

/** An id, alone or in a list, that nothing of the right kind has. */
final class DanglingReferences {
  private static final int SHOWN_IDS = 10;

  /** Programs write 0 here for "none". Elsewhere an optional reference carries stiffness. */
  private static final Set<String> ZERO_MEANS_NONE =
      Set.of("id_dependence", "id_section_FD", "id_section_WR");

  private final StbIndex scope;
  private final StbIndex model;
  private final CheckReport report;

  /**
   * Prepares to check the objects of one scope.
   *
   * @param scope where analysis elements are looked up: one analysis model, or the model itself
   */
  DanglingReferences(StbIndex scope, StbIndex model, CheckReport report) {
    this.scope = scope;
    this.model = model;
    this.report = report;
  }

  void check(EObject object) {
    for (Reference reference : ReferenceTargets.of(object.eClass())) {
      if (object.eIsSet(reference.attribute())) {
        check(object, reference.attribute(), ReferenceTargets.targets(object, reference));
      }
    }
  }

  private void check(EObject object, EAttribute attribute, List<EClass> targets) {
    String name = StbNames.xmlName(attribute);
    List<Integer> ids =
        object.eGet(attribute) instanceof Integer id
            ? List.of(id)
            : Arrangements.ids(object, attribute);
    List<Integer> missing =
        ids.stream()
            .filter(id -> targets.stream().noneMatch(target -> exists(target, id)))
            .filter(id -> id != 0 || !ZERO_MEANS_NONE.contains(name))
            .toList();
    if (missing.isEmpty() || targets.isEmpty()) {
      return;
    }
    String kinds = targets.stream().map(StbNames::typeName).collect(Collectors.joining(", "));
    String shown =
        missing.stream().limit(SHOWN_IDS).map(String::valueOf).collect(Collectors.joining(", "))
            + (missing.size() > SHOWN_IDS ? ", …" : "");
    // A storey or an axis that lists a node too many binds nothing wrongly.
    if (object instanceof StbNodeId || Significance.isDetail(object)) {
      report.warning("stb.dangling-reference", name, object, name, kinds, shown);
    } else {
      report.error("stb.dangling-reference", object, name, kinds, shown);
    }
  }

  private boolean exists(EClass target, int id) {
    StbIndex index = target.getName().startsWith("StbAna") ? scope : model;
    return index.find(target.getInstanceClass(), id).isPresent();
  }
}
