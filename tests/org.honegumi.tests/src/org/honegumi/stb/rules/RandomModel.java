package org.honegumi.stb.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.stb.References;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbPackage;

/** A model with one object of a class, filled at random along the paths that a rule reads. */
final class RandomModel {
  /** For each class, the children that lead to it from the root. */
  static final Map<EClass, List<EReference>> ROUTES = routes();

  private final StBridge root = StbFactory.eINSTANCE.createStBridge();
  private final Random random;
  private final List<String> words;
  private final EObject object;
  private int lastId;

  RandomModel(EClass type, Rule rule, Random random) {
    this.random = random;
    this.words = List.of(rule.text().split(" "));
    this.object = place(type);
    for (Path path : rule.paths()) {
      if (random.nextInt(4) > 0) {
        fill(object, path.steps(), random.nextBoolean() ? 0 : -1);
      }
    }
  }

  EObject object() {
    return object;
  }

  Model model() {
    return new Model(References.of(root), StbDocument.of(root, "random.stb"));
  }

  private static Map<EClass, List<EReference>> routes() {
    EClass root = StbPackage.eINSTANCE.getStBridge();
    Map<EClass, List<EReference>> routes = new HashMap<>(Map.of(root, List.of()));
    for (Deque<EClass> open = new ArrayDeque<>(List.of(root)); !open.isEmpty(); ) {
      EClass parent = open.poll();
      for (EReference child : parent.getEAllContainments()) {
        List<EReference> route = new ArrayList<>(routes.get(parent));
        route.add(child);
        if (routes.putIfAbsent(child.getEReferenceType(), route) == null) {
          open.add(child.getEReferenceType());
        }
      }
    }
    return routes;
  }

  private EObject place(EClass type) {
    EObject at = root;
    for (EReference child : ROUTES.get(type)) {
      at = !child.isMany() && at.eIsSet(child) ? (EObject) at.eGet(child) : add(at, child);
    }
    return at;
  }

  private EObject add(EObject parent, EReference feature) {
    EObject child = EcoreUtil.create(feature.getEReferenceType());
    if (child instanceof Identified identified) {
      identified.setId(++lastId);
    }
    List<EObject> all = new ArrayList<>(children(parent, feature));
    all.add(child);
    parent.eSet(feature, feature.isMany() ? all : child);
    return child;
  }

  private static List<EObject> children(EObject parent, EReference feature) {
    return parent.eContents().stream().filter(it -> it.eContainingFeature() == feature).toList();
  }

  /** With a place of 0 or more, siblings take the choices and numbers in turn. */
  private void fill(EObject owner, List<Path.Step> steps, int place) {
    List<Path.Step> rest = steps.subList(1, steps.size());
    if (steps.getFirst().isParent()) {
      fill(owner.eContainer(), rest, place);
      return;
    }
    List<EStructuralFeature> features = steps.getFirst().featuresOf(owner.eClass());
    if (features.isEmpty()) {
      return;
    }
    EStructuralFeature feature = pick(features);
    if (feature instanceof EReference child) {
      int count = child.isMany() ? pick(List.of(1, 2, 2, 3, 4, 6, 12)) : 1;
      for (int missing = count - children(owner, child).size(); missing > 0; missing--) {
        add(owner, child);
      }
      List<EObject> children = children(owner, child);
      for (int i = 0; i < children.size() && !rest.isEmpty(); i++) {
        fill(children.get(i), rest, place < 0 || !child.isMany() ? place : i);
      }
    } else if (rest.isEmpty()) {
      owner.eSet(feature, value((EAttribute) feature, place));
    } else {
      fillTargets(owner, (EAttribute) feature, rest, place);
    }
  }

  private void fillTargets(EObject owner, EAttribute reference, List<Path.Step> rest, int place) {
    if (!owner.eIsSet(reference) || References.of(root).targets(owner, reference).isEmpty()) {
      for (EAttribute kind : owner.eClass().getEAllAttributes()) {
        if (kind.getName().equals("kindStructure") && !owner.eIsSet(kind)) {
          owner.eSet(kind, value(kind, -1));
        }
      }
      for (EClass type : References.targetTypes(owner, reference)) {
        Integer id = ((Identified) place(type)).getId();
        owner.eSet(reference, isList(reference) ? List.of(id) : id);
      }
    }
    if (random.nextInt(3) > 0) {
      References.of(root).targets(owner, reference).forEach(target -> fill(target, rest, place));
    }
  }

  private Object value(EAttribute attribute, int place) {
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    if (attribute.getEAttributeType() instanceof EEnum choices) {
      List<EEnumLiteral> all = choices.getELiterals();
      return (place < 0 ? pick(all) : all.get(place % all.size())).getInstance();
    } else if (type == int.class) {
      return place < 0 ? pick(List.of(0, 1, 2, 3, 4, 5)) : place + 1;
    } else if (type == double.class) {
      return pick(List.of(-1.0, 0.0, 0.0, 1.0, 2.0, 200.0));
    } else if (type == boolean.class) {
      return random.nextBoolean();
    } else if (isList(attribute)) {
      return random.ints(1 + random.nextInt(5), 1, 6).boxed().toList();
    }
    return pick(words);
  }

  private static boolean isList(EAttribute attribute) {
    return attribute.getEAttributeType().getInstanceClass() == List.class;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
