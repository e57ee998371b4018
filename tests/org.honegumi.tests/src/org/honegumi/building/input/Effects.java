package org.honegumi.building.input;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.building.Building;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.Progress;
import org.honegumi.stb.Containers;
import org.honegumi.stb.Models;
import org.honegumi.stb.References;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbCalData;
import org.honegumi.stb.model.StbCalFloorDiaphragm;
import org.honegumi.stb.model.StbPackage;

/** Finds, by changing them one at a time, the elements and attributes that change a model. */
final class Effects {
  private final Set<String> found = new TreeSet<>();

  /** As {@code Element} and {@code Element@attribute}. */
  Set<String> found() {
    return found;
  }

  /** Tries all that needs no arranging, and then each definition in each list that can take it. */
  void explore(StbDocument document) {
    StbCalData data = document.root().getStbCalData();
    Building.of(document, new Diagnostics(), Progress.NONE);
    vary(data, document);
    String plain = modelOf(document).orElseThrow();
    StbIndex index = StbIndex.of(document.root());
    StbPackage types = StbPackage.eINSTANCE;
    for (EClass holder :
        List.of(types.getStbCalLoadArrangements(), types.getStbCalConditionArrangements())) {
      for (EReference home : holder.getEAllContainments()) {
        EObject arrangement = EcoreUtil.create(home.getEReferenceType());
        Containers.add(document.root(), arrangement);
        arrangeInEveryWay(arrangement, document, index, plain);
        EcoreUtil.remove(arrangement);
      }
    }
  }

  private void arrangeInEveryWay(
      EObject arrangement, StbDocument document, StbIndex index, String plain) {
    List<EAttribute> lists = arrangement.eClass().getEAllAttributes();
    for (Identified definition : candidates(arrangement, lists.getFirst(), index)) {
      arrangement.eSet(lists.getFirst(), List.of(definition.getId()));
      for (EAttribute list : lists.subList(1, lists.size())) {
        arrangement.eSet(
            list, candidates(arrangement, list, index).stream().map(Identified::getId).toList());
        if (modelOf(document).filter(model -> !model.equals(plain)).isPresent()) {
          found.addAll(List.of(StbNames.xmlName(lists.getFirst()), StbNames.xmlName(list)));
          mark(arrangement);
          vary(definition, document);
        }
        arrangement.eUnset(list);
      }
    }
  }

  private static List<Identified> candidates(EObject arrangement, EAttribute list, StbIndex index) {
    List<EClass> types = References.targetTypes(arrangement, list);
    return index.all(Identified.class).stream()
        .filter(it -> types.stream().anyMatch(type -> type.isInstance(it)))
        .toList();
  }

  private void vary(EObject root, StbDocument document) {
    String before = modelOf(document).orElseThrow();
    for (EObject element : StbIndex.within(root).all(EObject.class)) {
      for (EAttribute attribute : element.eClass().getEAllAttributes()) {
        String name = StbNames.elementName(element) + "@" + StbNames.xmlName(attribute);
        if (element.eIsSet(attribute)
            && !found.contains(name)
            && changes(element, attribute, document, before)) {
          found.add(name);
          mark(element);
        }
      }
      if (element instanceof StbCalFloorDiaphragm && matters(element, document, before)) {
        mark(element);
      }
    }
  }

  /** For an element that has no value to change, and that nothing refers to. */
  private static boolean matters(EObject element, StbDocument document, String before) {
    EcoreUtil.remove(element);
    boolean changed = modelOf(document).filter(model -> !model.equals(before)).isPresent();
    Containers.add(document.root(), element);
    return changed;
  }

  private static boolean changes(
      EObject element, EAttribute attribute, StbDocument document, String before) {
    Object value = element.eGet(attribute);
    Object other =
        switch (value) {
          case Double number -> number == 0 ? 0.5 : 0.9 * number;
          case Boolean truth -> !truth;
          case Enumerator choice -> {
            var choices = ((EEnum) attribute.getEAttributeType()).getELiterals();
            yield choices.get((choice.getValue() + 1) % choices.size()).getInstance();
          }
          case List<?> ids -> ids.subList(1, ids.size());
          case Integer _ when !attribute.isRequired() -> null;
          default -> value;
        };
    if (value.equals(other)) {
      return false;
    }
    if (other == null) {
      element.eUnset(attribute);
    } else {
      element.eSet(attribute, other);
    }
    boolean changed = modelOf(document).filter(model -> !model.equals(before)).isPresent();
    element.eSet(attribute, value);
    return changed;
  }

  /** A container takes effect through what it holds. */
  private void mark(EObject element) {
    for (EObject at = element; at != null; at = at.eContainer()) {
      found.add(StbNames.elementName(at));
    }
  }

  /** Empty if the building is refused, which is no effect. */
  private static Optional<String> modelOf(StbDocument document) {
    try {
      return Optional.of(
          Models.described(Building.of(document, new Diagnostics(), Progress.NONE).model()));
    } catch (InvalidInputException _) {
      return Optional.empty();
    }
  }
}
