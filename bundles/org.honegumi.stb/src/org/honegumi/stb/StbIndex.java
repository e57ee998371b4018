package org.honegumi.stb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.binding.Labels;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbAnaModels;

/** A snapshot of everything outside {@code StbAnaModels}, by class and by id. */
public final class StbIndex {
  private final List<EObject> objects = new ArrayList<>();
  private final Map<Class<?>, List<?>> byType = new ConcurrentHashMap<>();
  private final Map<Class<?>, Map<Integer, Object>> byId = new ConcurrentHashMap<>();

  private StbIndex(EObject root) {
    collect(root);
  }

  public static StbIndex of(StBridge root) {
    return new StbIndex(root);
  }

  /** A snapshot of one part alone, such as an analysis model, whose ids are its own. */
  public static StbIndex within(EObject part) {
    return new StbIndex(part);
  }

  /** The objects of a class and of its subclasses, in the schema's order and then the file's. */
  @SuppressWarnings("unchecked") // The list under a class holds only its instances.
  public <T> List<T> all(Class<T> type) {
    return (List<T>)
        byType.computeIfAbsent(type, _ -> objects.stream().filter(type::isInstance).toList());
  }

  /** Ids are unique only within one kind of element, so ask for a concrete class. */
  public <T> Optional<T> find(Class<T> type, int id) {
    return Optional.ofNullable(byId.computeIfAbsent(type, this::idsOf).get(id)).map(type::cast);
  }

  private Map<Integer, Object> idsOf(Class<?> type) {
    Map<Integer, Object> ids = new HashMap<>();
    for (Object object : all(type)) {
      if (object instanceof Identified identified && Labels.ownsId(identified)) {
        ids.putIfAbsent(identified.getId(), object);
      }
    }
    return ids;
  }

  private void collect(EObject object) {
    objects.add(object);
    for (EObject child : object.eContents()) {
      if (!(child instanceof StbAnaModels)) {
        collect(child);
      }
    }
  }
}
