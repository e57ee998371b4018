package org.honegumi.stb;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.stb.model.StBridge;

/**
 * The one shape of every {@code …Arr}: a list of definitions, then a list of the members or nodes
 * that they apply to, and in some kinds further lists of targets.
 */
public final class Arrangements {
  /** A definition, and the ids of the members or nodes that it applies to. */
  public record Assignment<D>(D definition, List<Integer> targetIds) {}

  private Arrangements() {}

  /**
   * The assignments of one kind, in the file's order. The targets are those of the first list of
   * targets: for a {@code …CalMemList} or the further lists of sections, use {@link #ids}. An id
   * with no definition gives no assignment; {@link ModelChecks} reports it as an error.
   */
  public static <D> List<Assignment<D>> read(
      StBridge root, Class<? extends EObject> arrType, Class<D> definitionType, StbIndex index) {
    List<Assignment<D>> assignments = new ArrayList<>();
    if (root.getStbCalData() == null) {
      return assignments;
    }
    for (EObject arrangement : index.all(arrType)) {
      List<EAttribute> lists = arrangement.eClass().getEAllAttributes();
      List<Integer> targets = ids(arrangement, lists.get(1));
      for (int id : ids(arrangement, lists.getFirst())) {
        index
            .find(definitionType, id)
            .ifPresent(definition -> assignments.add(new Assignment<>(definition, targets)));
      }
    }
    return assignments;
  }

  /** Adds an arrangement of one definition, and gives it back. */
  public static EObject add(
      StBridge root, EClass arrType, int definitionId, List<Integer> targetIds) {
    EObject arrangement = EcoreUtil.create(arrType);
    List<EAttribute> lists = arrType.getEAllAttributes();
    arrangement.eSet(lists.getFirst(), List.of(definitionId));
    arrangement.eSet(lists.get(1), List.copyOf(targetIds));
    Containers.add(root, arrangement);
    return arrangement;
  }

  /** The ids of one list; none where the list is absent. */
  public static List<Integer> ids(EObject owner, EAttribute list) {
    return owner.eGet(list) instanceof List<?> ids
        ? ids.stream().map(Integer.class::cast).toList()
        : List.of();
  }
}
