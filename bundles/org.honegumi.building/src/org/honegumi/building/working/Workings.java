package org.honegumi.building.working;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** Collects the steps for a few elements of a model. For all others it costs one look-up. */
public final class Workings {
  private final Map<EObject, Set<Step>> steps = new IdentityHashMap<>();

  public Workings(Collection<? extends EObject> wanted) {
    wanted.forEach(element -> steps.put(element, new LinkedHashSet<>()));
  }

  public static Workings none() {
    return new Workings(List.of());
  }

  public boolean followsAny() {
    return !steps.isEmpty();
  }

  public boolean follows(EObject element) {
    return followsAny() && steps.containsKey(element);
  }

  /** A step that repeats an earlier one is dropped. */
  public void add(EObject element, Step step) {
    steps.get(element).add(step);
  }

  /** In the order of their making. */
  public List<Step> of(EObject element) {
    return List.copyOf(steps.get(element));
  }
}
