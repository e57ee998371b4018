package org.honegumi.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbAnaMemberid;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbAnaNode;
import org.honegumi.stb.model.StbAnaNodeid;
import org.honegumi.stb.model.StbAnaRelations;

/** The identified objects of an analysis model, by type and id, each checked on the way in. */
final class ModelIndex {
  private final Findings findings;
  private final Map<Class<?>, Map<Integer, Identified>> byType = new HashMap<>();

  ModelIndex(StbAnaModel model, Findings findings) {
    this.findings = findings;
    TreeIterator<EObject> contents = model.eAllContents();
    while (contents.hasNext()) {
      EObject object = contents.next();
      if (object instanceof StbAnaRelations) {
        // These change no displacement and no force.
        contents.prune();
      } else {
        checkValues(object);
        register(object);
      }
    }
  }

  /** In the file's order. */
  <T extends Identified> List<T> all(Class<T> type) {
    return byType.getOrDefault(type, Map.of()).values().stream().map(type::cast).toList();
  }

  <T extends Identified> Optional<T> find(Class<T> type, int id) {
    return Optional.ofNullable(byType.getOrDefault(type, Map.of()).get(id)).map(type::cast);
  }

  /** What {@code referrer} refers to; an error is reported if there is no such object. */
  <T extends Identified> Optional<T> resolve(EObject referrer, Class<T> type, int id) {
    Optional<T> target = find(type, id);
    if (target.isEmpty()) {
      findings.error("frame.bad-reference", referrer, type.getSimpleName(), id);
    }
    return target;
  }

  /** Where some nodes are; empty after reporting each one that does not exist. */
  Optional<List<Vector3>> positions(EObject referrer, List<Integer> nodeIds) {
    List<Vector3> points = new ArrayList<>(nodeIds.size());
    for (int id : nodeIds) {
      resolve(referrer, StbAnaNode.class, id)
          .ifPresent(node -> points.add(new Vector3(node.getX(), node.getY(), node.getZ())));
    }
    return points.size() == nodeIds.size() ? Optional.of(points) : Optional.empty();
  }

  /** False too where the id is a reference. */
  static boolean hasOwnId(EObject object) {
    return object instanceof Identified identified
        && identified.isSetId()
        && !(object instanceof StbAnaNodeid || object instanceof StbAnaMemberid);
  }

  private void checkValues(EObject object) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (!object.eIsSet(attribute)) {
        if (attribute.isRequired()) {
          findings.error("frame.missing-value", object, xmlName(attribute));
        }
      } else if (object.eGet(attribute) instanceof Double number && !Double.isFinite(number)) {
        findings.error("frame.not-finite", object, xmlName(attribute), number);
      }
    }
  }

  private void register(EObject object) {
    if (object instanceof Identified identified && hasOwnId(object)) {
      Map<Integer, Identified> sameType =
          byType.computeIfAbsent(object.getClass(), _ -> new LinkedHashMap<>());
      if (sameType.putIfAbsent(identified.getId(), identified) != null) {
        findings.error("frame.duplicate-id", object);
      }
    }
  }

  private static String xmlName(EAttribute attribute) {
    return ExtendedMetaData.INSTANCE.getName(attribute);
  }
}
