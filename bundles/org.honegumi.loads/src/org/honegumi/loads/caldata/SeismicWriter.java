package org.honegumi.loads.caldata;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.loads.compile.LoadPlan.SeismicPlan;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.LoadCaseCategory;
import org.honegumi.stb.model.LoadCaseKind;
import org.honegumi.stb.model.StbCalLoadCase;
import org.honegumi.stb.model.StbCalSeismicCondition;
import org.honegumi.stb.model.StbCalSeismicConditionGroup;
import org.honegumi.stb.model.StbCalSeismicDirection;
import org.honegumi.stb.model.StbFactory;

/** Sets Z, the soil class and C0, and keeps the rest of a model's own seismic conditions. */
final class SeismicWriter {
  /** C0 for ultimate lateral strength (Enforcement Order, Article 88(3)). */
  private static final double ULTIMATE_BASE_SHEAR = 1.0;

  private static final StbFactory FACTORY = StbFactory.eINSTANCE;

  private final SeismicPlan plan;
  private final Additions additions;
  private final StbIndex own;

  SeismicWriter(SeismicPlan plan, Additions additions) {
    this.plan = plan;
    this.additions = additions;
    own = additions.existing();
  }

  void write() {
    StbCalSeismicCondition condition =
        first(StbCalSeismicCondition.class)
            .map(found -> additions.claim(found, plan.origin()))
            .orElseGet(() -> additions.add(FACTORY.createStbCalSeismicCondition(), plan.origin()));
    if (condition.getSoil() != plan.soil()) {
      // It would override the new soil class.
      condition.unsetTc();
    }
    condition.setZone(plan.zone());
    condition.setSoil(plan.soil());

    for (StbCalSeismicDirection direction : own.all(StbCalSeismicDirection.class)) {
      additions.claim(direction, plan.origin()).setBaseshearCoefficient1(plan.baseShear());
    }
    int groupId =
        first(StbCalSeismicConditionGroup.class)
            .orElseGet(
                () -> additions.add(FACTORY.createStbCalSeismicConditionGroup(), plan.origin()))
            .getId();
    addDirection("KX", 0, groupId);
    addDirection("KY", 90, groupId);
  }

  private void addDirection(String name, int degrees, int groupId) {
    int caseId = loadCase(name, degrees).getId();
    List<StbCalSeismicDirection> directions = own.all(StbCalSeismicDirection.class);
    if (directions.stream().anyMatch(direction -> direction.getIdLoadcase() == caseId)) {
      return;
    }
    // The model's own case of this direction may carry a natural period or a height.
    StbCalSeismicDirection direction =
        directions.stream()
            .filter(other -> acts(other, degrees))
            .findFirst()
            .map(EcoreUtil::copy)
            .orElseGet(() -> newDirection(groupId));
    direction.setIdLoadcase(caseId);
    additions.add(direction, plan.origin());
  }

  /** The format writes -180 and -270 for both ways along X and Y. */
  private boolean acts(StbCalSeismicDirection direction, int degrees) {
    return own.find(StbCalLoadCase.class, direction.getIdLoadcase())
        .filter(owner -> owner.isSetDirection() && Math.abs(owner.getDirection()) % 180 == degrees)
        .isPresent();
  }

  private StbCalSeismicDirection newDirection(int groupId) {
    StbCalSeismicDirection direction = FACTORY.createStbCalSeismicDirection();
    direction.setBaseshearCoefficient1(plan.baseShear());
    direction.setBaseshearCoefficient2(ULTIMATE_BASE_SHEAR);
    direction.setIdSeismicCondition(groupId);
    return direction;
  }

  private StbCalLoadCase loadCase(String name, int degrees) {
    StbCalLoadCase loadCase =
        own.all(StbCalLoadCase.class).stream()
            .filter(found -> name.equals(found.getName()))
            .findFirst()
            .map(found -> additions.claim(found, plan.origin()))
            .orElseGet(() -> additions.add(FACTORY.createStbCalLoadCase(), plan.origin()));
    loadCase.setName(name);
    loadCase.setCategory(LoadCaseCategory.ANALYSIS);
    loadCase.setKind(LoadCaseKind.SEISMICLOAD);
    loadCase.setDirection(degrees);
    return loadCase;
  }

  private <T> Optional<T> first(Class<T> type) {
    return own.all(type).stream().findFirst();
  }
}
