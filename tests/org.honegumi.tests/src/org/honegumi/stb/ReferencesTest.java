package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.stb.Sample.BAY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.stb.binding.Labels;
import org.honegumi.stb.model.BeamStructureKind;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.model.StbBeam;
import org.honegumi.stb.model.StbPackage;
import org.junit.jupiter.api.Test;

/** The look-up of references, and that its table leaves none of the metamodel's out. */
class ReferencesTest {
  /** Patterns over Element@attribute, and why each is no reference to follow. */
  private static final Map<String, String> NOT_FOLLOWED =
      Map.of(
          ".*@id_order", "a position in a sequence",
          "StbExport(Error|Warning|Notice)@id_object", "it may name what was not exported");

  private static final List<EClass> TYPES =
      StbPackage.eINSTANCE.getEClassifiers().stream()
          .filter(EClass.class::isInstance)
          .map(EClass.class::cast)
          .filter(type -> !type.isAbstract() && !type.getName().equals("DocumentRoot"))
          .toList();

  @Test
  void everyAttributeThatLooksLikeAReferenceIsFollowedOrListed() {
    List<String> unfollowed = new ArrayList<>();
    for (EClass type : TYPES) {
      for (EAttribute attribute : type.getEAllAttributes()) {
        if (looksLikeReference(type, attribute)
            && !References.attributesOf(type).contains(attribute)) {
          unfollowed.add(StbNames.typeName(type) + "@" + StbNames.xmlName(attribute));
        }
      }
    }
    assertThat(unfollowed).allMatch(name -> NOT_FOLLOWED.keySet().stream().anyMatch(name::matches));
    assertThat(NOT_FOLLOWED.keySet())
        .allMatch(rule -> unfollowed.stream().anyMatch(name -> name.matches(rule)));
  }

  @Test
  void everyReferenceHasATargetForEachKindThatItsElementMayState() {
    Set<String> aimless = new TreeSet<>();
    for (EClass type : TYPES) {
      for (EAttribute reference : References.attributesOf(type)) {
        if (!hasTargets(type, reference)) {
          aimless.add(StbNames.typeName(type) + "@" + StbNames.xmlName(reference));
        }
      }
    }
    // A node on a grid lies on no member, and an extension names its class in free text.
    assertThat(aimless).containsExactly("StbExtObject@id_object", "StbNode@id_member");
  }

  @Test
  void aSectionIsFoundByKindAndKnowsItsMembers() {
    References references = References.of(BAY.read().root());
    StbBeam beam = references.index().all(StbBeam.class).getFirst();
    SectionDefinition section = references.sectionOf(beam).orElseThrow();
    assertThat(StbNames.label(section)).isEqualTo("StbSecBeam_S 3");
    assertThat(references.referrersOf(section))
        .contains(new References.Referrer(beam, StbPackage.eINSTANCE.getPlacedMember_IdSection()));
    beam.setKindStructure(BeamStructureKind.SRC);
    assertThat(references.sectionOf(beam)).isEmpty();
  }

  private static boolean looksLikeReference(EClass type, EAttribute attribute) {
    String name = StbNames.xmlName(attribute);
    if (name.equals("id")) {
      EObject object = EcoreUtil.create(type);
      object.eSet(attribute, 1);
      return !(object instanceof Identified identified && Labels.ownsId(identified));
    }
    return name.matches("(?i)(.*_)?id(_.*)?")
        || attribute.getEType() == StbPackage.eINSTANCE.getIdList();
  }

  /** Tries each value of each of the element's choices, with the others at their first. */
  private static boolean hasTargets(EClass type, EAttribute reference) {
    EObject object = EcoreUtil.create(type);
    List<EAttribute> choices =
        type.getEAllAttributes().stream().filter(it -> it.getEType() instanceof EEnum).toList();
    choices.forEach(choice -> object.eSet(choice, choice.getDefaultValue()));
    boolean hasAll = !References.targetTypes(object, reference).isEmpty();
    for (EAttribute choice : choices) {
      for (var literal : ((EEnum) choice.getEType()).getELiterals()) {
        object.eSet(choice, literal.getInstance());
        hasAll &= !References.targetTypes(object, reference).isEmpty();
      }
    }
    return hasAll;
  }
}
