package org.honegumi.building.section;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbPackage;

/** Finds the section that a member names. One id may serve sections of several kinds. */
final class Definitions {
  private record Reference(Class<?> kind, int id) {}

  private final StbIndex index;
  private final Findings findings;
  private final Set<Reference> missing = new HashSet<>();

  Definitions(StbIndex index, Findings findings) {
    this.index = index;
    this.findings = findings;
  }

  /** A missing section is reported at the first member that names it. */
  <T extends Identified> Optional<T> find(Class<T> kind, int id, Identified member) {
    Optional<T> found = index.find(kind, id);
    if (found.isEmpty() && missing.add(new Reference(kind, id))) {
      findings.error("building.section-missing", member, elementName(kind), id);
    }
    return found;
  }

  private static String elementName(Class<?> kind) {
    return StbNames.typeName((EClass) StbPackage.eINSTANCE.getEClassifier(kind.getSimpleName()));
  }
}
