package org.honegumi.loads.caldata;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.core.Location;
import org.honegumi.loads.compile.LoadPlan.Placement;
import org.honegumi.stb.Arrangements;
import org.honegumi.stb.Containers;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.CaseLoad;
import org.honegumi.stb.model.Identified;

/** Puts a script's objects into a model, each with the next id of its kind and with its origin. */
final class Additions {
  private final StbDocument document;
  private final StbIndex existing;
  private final Map<Class<? extends Identified>, Integer> lastIds = new HashMap<>();

  Additions(StbDocument document) {
    this.document = document;
    existing = StbIndex.of(document.root());
  }

  /** The model as it was before the additions. */
  StbIndex existing() {
    return existing;
  }

  <T extends EObject> T add(T object, Location origin) {
    if (object instanceof Identified identified) {
      identified.setId(nextId(identified));
    }
    Containers.add(document.root(), object);
    return claim(object, origin);
  }

  /** Marks an object of the model's own as now coming from the script. */
  <T extends EObject> T claim(T object, Location origin) {
    document.setOrigin(object, origin);
    return object;
  }

  void place(Placement<? extends Identified> placement) {
    int id = add(placement.definition(), placement.origin()).getId();
    claim(
        Arrangements.add(document.root(), placement.arrangement(), id, placement.targetIds()),
        placement.origin());
  }

  private int nextId(Identified object) {
    // All loads share one series, as in the specification's examples.
    Class<? extends Identified> series =
        object instanceof CaseLoad ? CaseLoad.class : object.getClass();
    lastIds.computeIfAbsent(
        series, type -> existing.all(type).stream().mapToInt(Identified::getId).max().orElse(0));
    return lastIds.merge(series, 1, Integer::sum);
  }
}
