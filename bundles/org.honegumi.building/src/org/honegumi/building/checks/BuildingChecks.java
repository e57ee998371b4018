package org.honegumi.building.checks;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.section.SectionChecks;
import org.honegumi.core.Messages;
import org.honegumi.stb.ModelChecks;
import org.honegumi.stb.References;
import org.honegumi.stb.checks.CheckReport;

/** Runs this package's checks. They take any model, however faulty, and throw for none. */
public final class BuildingChecks {
  static final Messages MESSAGES = Messages.of(BuildingChecks.class);

  /** Where the analysis finds the same fault, the same words keep it from being said twice. */
  static final Messages ANALYSIS = Findings.MESSAGES;

  private BuildingChecks() {}

  /** All the checks. */
  public static void check(References references, CheckReport whole) {
    CheckReport report = whole.using(MESSAGES);
    List<Part> parts = Part.all(references.index());
    Materials materials = new Materials(checkSections(parts, references, report), report);
    references.index().all(EObject.class).forEach(materials::check);
    Panels.check(parts, references, report);
    DuplicateMembers.check(parts, report);
    Connectivity.check(parts, report);
  }

  /** The checks of outlines and openings, which go further than those of the analysis. */
  public static void checkPanels(References references, CheckReport report) {
    Panels.check(Part.panels(references.index()), references, report.using(MESSAGES));
  }

  private static Set<EObject> checkSections(
      List<Part> parts, References references, CheckReport report) {
    SectionChecks sections = new SectionChecks(references, report);
    for (Part part : parts) {
      double length = part.edges().stream().mapToDouble(Line::length).sum();
      if (part.isDummy()) {
        continue;
      }
      if (length > Joint.TOLERANCE || part.points().size() == 1) {
        sections.checkMember(part.source(), length);
      } else if (part.isFrameMember() && length >= ModelChecks.SHORTEST_MEMBER) {
        report.using(ANALYSIS).error("building.zero-length", part.source(), Joint.TOLERANCE);
      }
    }
    return sections.checkTheRest();
  }
}
