package org.honegumi.loads.caldata;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.stb.Arrangements;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.CaseLoad;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbCalAreaLoad;
import org.honegumi.stb.model.StbCalBeamMemberLoadArr;
import org.honegumi.stb.model.StbCalColumnMemberLoadArr;
import org.honegumi.stb.model.StbCalEarthHydrostaticPressureLoad;
import org.honegumi.stb.model.StbCalGirderMemberLoadArr;
import org.honegumi.stb.model.StbCalMemberLoad;
import org.honegumi.stb.model.StbCalNodeAddedWeight;
import org.honegumi.stb.model.StbCalNodePointLoadArr;
import org.honegumi.stb.model.StbCalNodeWeightArr;
import org.honegumi.stb.model.StbCalPointLoad;
import org.honegumi.stb.model.StbCalSlabAreaLoadArr;
import org.honegumi.stb.model.StbCalSlabPressureLoadArr;
import org.honegumi.stb.model.StbCalWallAreaLoadArr;
import org.honegumi.stb.model.StbCalWallPressureLoadArr;

/** Takes out of a model what a script replaces, leaving no dangling id and no empty container. */
final class Removals {
  /** Every arrangement lists its definitions first and its targets second. */
  private static final int DEFINITIONS = 0;

  private static final int TARGETS = 1;

  private static final Map<Class<? extends EObject>, Class<? extends CaseLoad>> ARRANGED_LOADS =
      Map.of(
          StbCalColumnMemberLoadArr.class, StbCalMemberLoad.class,
          StbCalGirderMemberLoadArr.class, StbCalMemberLoad.class,
          StbCalBeamMemberLoadArr.class, StbCalMemberLoad.class,
          StbCalSlabAreaLoadArr.class, StbCalAreaLoad.class,
          StbCalWallAreaLoadArr.class, StbCalAreaLoad.class,
          StbCalSlabPressureLoadArr.class, StbCalEarthHydrostaticPressureLoad.class,
          StbCalWallPressureLoadArr.class, StbCalEarthHydrostaticPressureLoad.class,
          StbCalNodeWeightArr.class, StbCalNodeAddedWeight.class,
          StbCalNodePointLoadArr.class, StbCalPointLoad.class);

  private final StbIndex index;

  Removals(StbIndex index) {
    this.index = index;
  }

  void removeLoadsOf(Set<Integer> caseIds) {
    List<CaseLoad> loads =
        index.all(CaseLoad.class).stream()
            .filter(load -> caseIds.contains(load.getIdLoadcase()))
            .toList();
    ARRANGED_LOADS.forEach(
        (arrangementType, loadType) -> {
          Set<Integer> ids = new HashSet<>();
          loads.stream().filter(loadType::isInstance).forEach(load -> ids.add(load.getId()));
          index.all(arrangementType).forEach(each -> strike(each, DEFINITIONS, ids));
        });
    loads.forEach(Removals::remove);
  }

  /** Frees targets from arrangements of one type. A definition goes when its last target does. */
  void release(
      EClass arrangementType, Class<? extends Identified> definitionType, Set<Integer> ids) {
    Set<Integer> unused = new HashSet<>();
    Set<Integer> used = new HashSet<>();
    for (EObject each : index.all(arrangementType.getInstanceClass().asSubclass(EObject.class))) {
      List<Integer> definitions = ids(each, DEFINITIONS);
      (strike(each, TARGETS, ids) ? unused : used).addAll(definitions);
    }
    unused.removeAll(used);
    index.all(definitionType).stream()
        .filter(definition -> unused.contains(definition.getId()))
        .forEach(Removals::remove);
  }

  /** Strikes ids from one list, and returns whether that was the end of the arrangement. */
  private static boolean strike(EObject arrangement, int list, Set<Integer> struck) {
    List<Integer> before = ids(arrangement, list);
    List<Integer> after = before.stream().filter(id -> !struck.contains(id)).toList();
    if (after.size() == before.size()) {
      return false;
    }
    if (after.isEmpty()) {
      remove(arrangement);
    } else {
      arrangement.eSet(feature(arrangement, list), after);
    }
    return after.isEmpty();
  }

  private static List<Integer> ids(EObject arrangement, int list) {
    return Arrangements.ids(arrangement, feature(arrangement, list));
  }

  private static EAttribute feature(EObject arrangement, int list) {
    return arrangement.eClass().getEAllAttributes().get(list);
  }

  private static void remove(EObject object) {
    EObject container = object.eContainer();
    EcoreUtil.remove(object);
    if (container != null
        && container.eClass().getEAllStructuralFeatures().stream().noneMatch(container::eIsSet)) {
      remove(container);
    }
  }
}
