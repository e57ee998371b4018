package org.honegumi.frame;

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
import org.honegumi.stb.model.StbAnaLoadBeamInitialStress;
import org.honegumi.stb.model.StbAnaLoadNodePanelInitialStress;
import org.honegumi.stb.model.StbAnaLoadSpringInitialStress;
import org.honegumi.stb.model.StbAnaLoadSupportInitialStress;
import org.honegumi.stb.model.StbAnaLoadTrussInitialStress;
import org.honegumi.stb.model.StbAnaLoadWallInitialStress;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbAnaNodePanel;
import org.honegumi.stb.model.StbAnaNodeid;
import org.honegumi.stb.model.StbAnaPlaneRectangle;
import org.honegumi.stb.model.StbAnaPlaneTriangle;
import org.honegumi.stb.model.StbAnaRelations;
import org.honegumi.stb.model.StbAnaSpring;
import org.honegumi.stb.model.StbAnaStories;
import org.honegumi.stb.model.StbAnaWall;

/** The identified objects of an analysis model, by type and id, each checked on the way in. */
final class ModelIndex {
  private final Findings findings;
  private final Map<Class<?>, Map<Integer, Identified>> byType = new HashMap<>();

  ModelIndex(StbAnaModel model, Findings findings) {
    this.findings = findings;
    TreeIterator<EObject> contents = model.eAllContents();
    while (contents.hasNext()) {
      EObject object = contents.next();
      if (object instanceof StbAnaRelations || object instanceof StbAnaStories) {
        // These change no displacement and no force.
        contents.prune();
      } else if (isUnsupported(object)) {
        findings.error("frame.unsupported", object);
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

  private static boolean isUnsupported(EObject object) {
    return switch (object) {
      case StbAnaSpring _,
          StbAnaWall _,
          StbAnaPlaneTriangle _,
          StbAnaPlaneRectangle _,
          StbAnaNodePanel _ ->
          true;
      case StbAnaLoadBeamInitialStress _,
          StbAnaLoadTrussInitialStress _,
          StbAnaLoadWallInitialStress _,
          StbAnaLoadSpringInitialStress _,
          StbAnaLoadSupportInitialStress _,
          StbAnaLoadNodePanelInitialStress _ ->
          true;
      default -> false;
    };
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
    // The id of a StbAnaNodeid is a reference.
    if (object instanceof Identified identified
        && identified.isSetId()
        && !(object instanceof StbAnaNodeid)) {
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
