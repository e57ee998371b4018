package org.honegumi.stb.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.stb.References;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.binding.Binder;
import org.honegumi.stb.binding.Labels;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbPackage;
import org.junit.jupiter.api.Test;

/** Changes each attribute of each element of the schema in turn, and expects to hear of it. */
class EveryAttributeTest {
  /** What docs/comparison.md names as not compared. */
  private static final Pattern NOT_COMPARED =
      Pattern.compile(
          ".*@guid|ST_BRIDGE@version|StbCommon@(convert_)?app_.*|StbNode@id_member|StbExport.*"
              + "|StbSec(Roll|Build|Pipe|Lip|FlatBar|RoundBar).*@name");

  private final List<String> missed = new ArrayList<>();
  private final Set<EClass> visited = new HashSet<>();
  private int changed;

  @Test
  void noAttributeChangesUnseen() {
    visit(List.of(), StbPackage.eINSTANCE.getStBridge());
    assertThat(missed).isEmpty();
    assertThat(changed).isGreaterThan(2500);
  }

  private void visit(List<EReference> path, EClass type) {
    if (!visited.add(type)) {
      return;
    }
    if (!path.isEmpty()) {
      changeEach(path);
    }
    for (EReference step : type.getEAllContainments()) {
      visit(Stream.concat(path.stream(), Stream.of(step)).toList(), step.getEReferenceType());
    }
  }

  private void changeEach(List<EReference> path) {
    StBridge root = StbFactory.eINSTANCE.createStBridge();
    EObject leaf = root;
    List<EObject> chain = new ArrayList<>();
    for (EReference step : path) {
      EObject child = filled(step.getEReferenceType(), 9);
      Binder.attach(leaf, step, child);
      chain.add(child);
      leaf = child;
    }
    if (leaf.eClass().getName().matches("Stb(Parallel|Arc|Radial)Axes")) {
      EReference axes = leaf.eClass().getEAllContainments().getFirst();
      Binder.attach(leaf, axes, filled(axes.getEReferenceType(), 1));
    }
    chain.forEach(object -> addTargets(root, object));
    StbDocument original = StbDocument.of(EcoreUtil.copy(root), "a.stb");
    StbDocument edited = StbDocument.of(root, "b.stb");
    assertThat(Comparison.of(original, edited).differences()).as(path.toString()).isEmpty();
    for (EAttribute attribute : leaf.eClass().getEAllAttributes()) {
      String name = StbNames.elementName(leaf) + "@" + StbNames.xmlName(attribute);
      boolean isOwnId =
          name.endsWith("@id") && leaf instanceof Identified owner && Labels.ownsId(owner);
      if (!isOwnId && !NOT_COMPARED.matcher(name).matches()) {
        Object was = leaf.eGet(attribute);
        leaf.eSet(attribute, valueOf(attribute, 2));
        // A choice of one word cannot change.
        if (!was.equals(leaf.eGet(attribute))) {
          changed++;
          if (Comparison.of(original, edited).differences().isEmpty()) {
            missed.add(name);
          }
        }
        leaf.eSet(attribute, was);
      }
    }
  }

  /** Gives each reference two different things to choose from, with the ids 1 and 2. */
  private static void addTargets(StBridge root, EObject owner) {
    for (EAttribute attribute : References.attributesOf(owner.eClass())) {
      for (EClass type : References.targetTypes(owner, attribute)) {
        for (int id = 1; id <= 2; id++) {
          if (References.of(root).target(owner, attribute, id).isEmpty()) {
            EObject target = filled(type, id);
            type.getEAllAttributes().stream()
                .filter(own -> !own.getName().equals("id"))
                .forEach(own -> target.eSet(own, valueOf(own, ((Identified) target).getId())));
            place(root, target);
          }
        }
      }
    }
  }

  private static void place(EObject root, EObject target) {
    EObject parent = root;
    for (EReference step : pathTo(root.eClass(), target.eClass())) {
      if (step.getEReferenceType() == target.eClass()) {
        Binder.attach(parent, step, target);
        return;
      }
      if (!parent.eIsSet(step)) {
        Binder.attach(parent, step, EcoreUtil.create(step.getEReferenceType()));
      }
      parent =
          (EObject)
              (parent.eGet(step) instanceof List<?> list ? list.getFirst() : parent.eGet(step));
    }
  }

  private static List<EReference> pathTo(EClass from, EClass to) {
    for (EReference step : from.getEAllContainments()) {
      List<EReference> rest =
          step.getEReferenceType() == to ? List.of() : pathTo(step.getEReferenceType(), to);
      if (step.getEReferenceType() == to || !rest.isEmpty()) {
        return Stream.concat(Stream.of(step), rest.stream()).toList();
      }
    }
    return List.of();
  }

  private static EObject filled(EClass type, int id) {
    EObject object = EcoreUtil.create(type);
    type.getEAllAttributes().forEach(attribute -> object.eSet(attribute, valueOf(attribute, 1)));
    if (object instanceof Identified identified && Labels.ownsId(identified)) {
      identified.setId(id);
    }
    return object;
  }

  /** The first or the second of two values. */
  private static Object valueOf(EAttribute attribute, int which) {
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    if (attribute.getEAttributeType() instanceof EEnum choices) {
      return choices.getELiterals().get((which - 1) % choices.getELiterals().size()).getInstance();
    } else if (type == List.class) {
      return !attribute.getName().contains("Thickness") ? List.of(which) : List.of(10.0 * which);
    } else if (type == String.class) {
      return "word" + which;
    } else if (type == boolean.class) {
      return which == 2;
    } else if (type == int.class || type == Integer.class) {
      return which;
    }
    // A pipe's wall has to fit into it.
    return (attribute.getName().equals("t") ? 1.0 : 10.0) * which;
  }
}
