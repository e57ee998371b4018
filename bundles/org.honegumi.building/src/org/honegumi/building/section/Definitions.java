package org.honegumi.building.section;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.References;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.model.StbPackage;

/** Finds the section that a member names. One id may serve sections of several kinds. */
final class Definitions {
  private record Reference(EClass kind, int id) {}

  /** Columns and beams each have their own enumeration of kinds. */
  private record Named(Enumerator kind, int id) {}

  private final Map<Named, Optional<SectionDefinition>> ofLineMembers = new HashMap<>();
  private final References references;
  private final Findings findings;
  private final Set<Reference> missing = new HashSet<>();

  Definitions(StbIndex index, Findings findings) {
    references = new References(index);
    this.findings = findings;
  }

  /** The section of the kind that the member's {@code kind_structure} says. */
  Optional<SectionDefinition> of(PlacedMember member) {
    Enumerator kind =
        switch (member) {
          case ColumnMember column when column.isSetKindStructure() -> column.getKindStructure();
          case BeamMember beam when beam.isSetKindStructure() -> beam.getKindStructure();
          default -> null;
        };
    return kind == null
        ? lookUp(member)
        : ofLineMembers.computeIfAbsent(
            new Named(kind, member.getIdSection()), _ -> lookUp(member));
  }

  private Optional<SectionDefinition> lookUp(PlacedMember member) {
    return find(SectionDefinition.class, member, StbPackage.eINSTANCE.getPlacedMember_IdSection());
  }

  /** A missing section is reported at the first member that names it. */
  <T> Optional<T> find(Class<T> type, EObject member, EAttribute reference) {
    List<EClass> kinds = References.targetTypes(member, reference);
    if (kinds.isEmpty()) {
      return findings.error("building.kind-missing", member);
    }
    int id = (Integer) member.eGet(reference);
    Optional<EObject> found = references.target(member, reference, id);
    if (found.isEmpty() && missing.add(new Reference(kinds.getFirst(), id))) {
      findings.error("building.section-missing", member, StbNames.typeName(kinds.getFirst()), id);
    }
    return found.map(type::cast);
  }
}
