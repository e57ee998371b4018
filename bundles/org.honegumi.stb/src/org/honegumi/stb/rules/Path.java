package org.honegumi.stb.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.honegumi.stb.References;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.binding.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Leads from an object to values, by XML names: {@code id_section/StbSecFigureBeam_*}. A step after
 * a reference goes on from what it names, and {@code ..} is the parent.
 */
final class Path {
  /** One name, in which {@code *} stands for any letters. */
  record Step(String name, Map<EClass, List<EStructuralFeature>> known) {
    boolean isParent() {
      return name.equals("..");
    }

    List<EStructuralFeature> featuresOf(EClass type) {
      List<EStructuralFeature> features = known.get(type);
      return features != null ? features : known.computeIfAbsent(type, this::match);
    }

    private List<EStructuralFeature> match(EClass type) {
      Pattern pattern = Pattern.compile(name.replace("*", ".*"));
      List<EStructuralFeature> features = new ArrayList<>();
      for (Map.Entry<EStructuralFeature, String> named : Layout.of(type).names().entrySet()) {
        if (pattern.matcher(named.getValue()).matches()) {
          features.add(named.getKey());
        }
      }
      return features;
    }
  }

  private static final Pattern REFERENCE = Pattern.compile("id_(?!order|object).*");
  private static final int SPELLED_NAMES = 4;

  private final String text;
  private final List<Step> steps;

  Path(String text) {
    this.text = text;
    this.steps =
        Arrays.stream(text.split("/")).map(it -> new Step(it, new ConcurrentHashMap<>())).toList();
  }

  List<Step> steps() {
    return steps;
  }

  /** What the file gives. A blank is no value, nor is the id 0, which programs write for none. */
  List<Object> given(EObject object, Model model) {
    return read(object, model, false);
  }

  /** With the schema's default, or false, for an attribute that is left out. */
  List<Object> values(EObject object, Model model) {
    return read(object, model, true);
  }

  boolean isGiven(EObject object, Model model) {
    return !given(object, model).isEmpty();
  }

  /** Programs fill what does not apply with 0 or false, which says nothing. */
  boolean saysSomething(EObject object, Model model) {
    for (Object value : given(object, model)) {
      if (!(value instanceof Number number && number.doubleValue() == 0)
          && !Boolean.FALSE.equals(value)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a reference on the way is missing or names nothing. */
  boolean dangles(EObject object, Model model) {
    for (int step = 0; step < steps.size() - 1; step++) {
      for (EObject owner : owners(object, model, step)) {
        for (EStructuralFeature feature : steps.get(step).featuresOf(owner.eClass())) {
          if (feature instanceof EAttribute reference && dangles(owner, reference, model)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean dangles(EObject owner, EAttribute reference, Model model) {
    int named = References.ids(owner, reference).size();
    return named == 0
        ? reference.isRequired()
        : model.references().targets(owner, reference).size() < named;
  }

  /** The object's own attribute or child that this path is, or null if it leads further. */
  @Nullable EStructuralFeature featureOf(EObject object) {
    List<EStructuralFeature> features = steps.getFirst().featuresOf(object.eClass());
    return steps.size() == 1 && features.size() == 1 ? features.getFirst() : null;
  }

  /** As a message names it, with each {@code *} spelled out as far as the object allows. */
  String nameIn(EObject object, Model model) {
    List<String> names = new ArrayList<>();
    for (Step step : steps) {
      Set<String> possible = new TreeSet<>();
      Set<String> present = new TreeSet<>();
      for (EObject owner : owners(object, model, names.size())) {
        for (EStructuralFeature feature : step.featuresOf(owner.eClass())) {
          (owner.eIsSet(feature) ? present : possible).add(StbNames.xmlName(feature));
        }
      }
      Set<String> shown = present.isEmpty() ? possible : present;
      boolean fits = !shown.isEmpty() && shown.size() <= SPELLED_NAMES;
      names.add(fits ? String.join("|", shown) : step.name());
    }
    return String.join("/", names);
  }

  @Override
  public String toString() {
    return text;
  }

  private List<Object> read(EObject object, Model model, boolean withDefaults) {
    if (!withDefaults && !setsOut(object)) {
      return List.of();
    }
    List<Object> values = new ArrayList<>(2);
    for (EObject owner : owners(object, model, steps.size() - 1)) {
      for (EStructuralFeature feature : steps.getLast().featuresOf(owner.eClass())) {
        if (owner.eIsSet(feature) || withDefaults && hasDefault(feature)) {
          add(owner.eGet(feature), feature, values);
        }
      }
    }
    return values;
  }

  /** Most rules ask for what the object does not have, which the first step shows. */
  private boolean setsOut(EObject object) {
    Step first = steps.getFirst();
    for (EStructuralFeature feature : first.featuresOf(object.eClass())) {
      if (object.eIsSet(feature)) {
        return true;
      }
    }
    return first.isParent();
  }

  private static boolean hasDefault(EStructuralFeature feature) {
    return feature.getDefaultValueLiteral() != null
        || feature.getEType().getInstanceClass() == boolean.class;
  }

  private static void add(@Nullable Object value, EStructuralFeature feature, List<Object> values) {
    switch (value) {
      case null -> {}
      case List<?> items -> values.addAll(items);
      case String words when words.isBlank() -> {}
      case Integer id when id == 0 && REFERENCE.matcher(StbNames.xmlName(feature)).matches() -> {}
      default -> values.add(value);
    }
  }

  private List<EObject> owners(EObject object, Model model, int stepCount) {
    List<EObject> owners = List.of(object);
    for (int step = 0; step < stepCount && !owners.isEmpty(); step++) {
      List<EObject> next = new ArrayList<>();
      for (EObject owner : owners) {
        follow(owner, steps.get(step), model, next);
      }
      owners = next;
    }
    return owners;
  }

  private static void follow(EObject owner, Step step, Model model, List<EObject> reached) {
    if (step.isParent()) {
      if (owner.eContainer() != null) {
        reached.add(owner.eContainer());
      }
      return;
    }
    for (EStructuralFeature feature : step.featuresOf(owner.eClass())) {
      if (feature instanceof EAttribute reference) {
        reached.addAll(model.references().targets(owner, reference));
      } else if (owner.eIsSet(feature)) {
        Object content = owner.eGet(feature);
        for (Object child : content instanceof List<?> children ? children : List.of(content)) {
          reached.add((EObject) child);
        }
      }
    }
  }
}
