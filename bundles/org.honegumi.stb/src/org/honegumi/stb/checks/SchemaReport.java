package org.honegumi.stb.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.honegumi.stb.References;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.StbVersion;
import org.honegumi.stb.binding.Significance;
import org.honegumi.stb.binding.Tables;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbSections;

/** Reports breaches of the schema of 2.1, but none that a file's own version allows. */
final class SchemaReport {
  private static final Set<String> OLDER_ALLOW = new HashSet<>();

  static {
    for (List<String> row : Tables.rows(SchemaReport.class, "older-schemas.txt")) {
      row.stream().skip(1).forEach(name -> OLDER_ALLOW.add(row.getFirst() + " " + name));
    }
  }

  private final References references;
  private final CheckReport report;

  SchemaReport(References references, CheckReport report) {
    this.references = references;
    this.report = report;
  }

  /**
   * A breach whose meaning is plain. The feature is the message's {1}. Version 1.x has no public
   * schema to breach.
   */
  void warning(String code, EObject object, EStructuralFeature feature, Object... details) {
    StbDocument document = report.document();
    boolean isOlder = document.version().compareTo(StbVersion.V2_1_0) < 0;
    String name = StbNames.xmlName(feature);
    if (!document.isVersion1()
        && !(isOlder && OLDER_ALLOW.contains(StbNames.elementName(object) + " " + name))) {
      report.warning(code, name, object, after(feature, details));
    }
  }

  /** A breach that leaves a value in doubt: an error wherever a result could rest on it. */
  void doubt(String code, EObject object, EStructuralFeature feature, Object... details) {
    if (Significance.onlyDescribes(object, StbNames.xmlName(feature))
        || isInUnusedSection(object)) {
      warning(code, object, feature, details);
    } else {
      report.error(code, object, after(feature, details));
    }
  }

  private boolean isInUnusedSection(EObject object) {
    for (EObject at = object; at != null; at = at.eContainer()) {
      if (at.eContainer() instanceof StbSections && at instanceof Identified section) {
        return section.isSetId() && references.referrersOf(section).isEmpty();
      }
    }
    return false;
  }

  private static Object[] after(EStructuralFeature feature, Object[] details) {
    return Stream.concat(Stream.of(feature), Stream.of(details)).toArray();
  }
}
