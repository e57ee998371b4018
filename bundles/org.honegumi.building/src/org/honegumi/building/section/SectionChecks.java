package org.honegumi.building.section;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.working.Workings;
import org.honegumi.core.Assumptions;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Messages;
import org.honegumi.core.Severity;
import org.honegumi.stb.References;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.checks.CheckReport;
import org.honegumi.stb.checks.Subject;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.Labelled;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbFooting;
import org.honegumi.stb.model.StbFoundationColumn;
import org.honegumi.stb.model.StbOpenArrangement;
import org.honegumi.stb.model.StbParapet;
import org.honegumi.stb.model.StbSecOpenRC;
import org.honegumi.stb.model.StbSections;
import org.honegumi.stb.model.StbSlab;
import org.honegumi.stb.model.StbStripFooting;
import org.honegumi.stb.model.StbWall;
import org.honegumi.stb.options.Options;

/**
 * Judges every section as the analysis would. What the analysis would refuse is an error, and the
 * same fault in a section that no member uses is a warning.
 */
public final class SectionChecks {
  private static final Messages MESSAGES = Messages.of(SectionChecks.class);

  /** The model checks report these, at every member. */
  private static final Set<String> SAID_ELSEWHERE =
      Set.of("building.section-missing", "building.kind-missing");

  private final References references;
  private final CheckReport report;
  private final Sections sections;
  private final Set<EObject> badConcrete = new HashSet<>();
  private boolean isUnused;

  public SectionChecks(References references, CheckReport report) {
    this.references = references;
    this.report = report;
    StbDocument document = report.document();
    sections =
        new Sections(
            document,
            references.index(),
            new Findings(
                document,
                Options.of(document, references.index(), new Diagnostics()),
                this::found,
                new Assumptions(),
                Workings.none()));
  }

  /** A member together with its section. The length is that of a line member. */
  public void checkMember(EObject member, double length) {
    switch (member) {
      case ColumnMember _, BeamMember _, StbBrace _ -> sections.member((Identified) member, length);
      case StbSlab slab -> sections.slab(slab);
      case StbWall wall -> sections.wall(wall);
      case StbParapet parapet -> sections.parapetWeightPerLength(parapet);
      case StbFooting footing -> sections.footingWeight(footing);
      case StbStripFooting strip -> sections.stripFootingWeightPerLength(strip);
      case StbFoundationColumn column -> sections.foundationColumnWeight(column);
      default -> {}
    }
  }

  /**
   * Call after the members. It judges the sections of those that could not be placed, and then the
   * sections and shapes that nothing uses.
   *
   * @return the elements that have had an error for their concrete
   */
  public Set<EObject> checkTheRest() {
    StbIndex index = references.index();
    Set<EObject> used = new HashSet<>();
    for (Labelled member : index.all(Labelled.class)) {
      used.addAll(references.sectionsOf(member));
    }
    for (StbOpenArrangement opening : index.all(StbOpenArrangement.class)) {
      index.find(StbSecOpenRC.class, opening.getIdSection()).ifPresent(used::add);
    }
    List<EObject> all =
        index.all(StbSections.class).stream().flatMap(it -> it.eContents().stream()).toList();
    all.stream().filter(used::contains).forEach(sections::judge);
    isUnused = true;
    all.stream().filter(section -> !used.contains(section)).forEach(sections::judge);
    sections.judgeUnusedShapes();
    return badConcrete;
  }

  /** The other warnings of sections tell how the analysis goes about them, and are no faults. */
  private void found(Diagnostic finding, EObject about) {
    String code = finding.code();
    Subject subject = new Subject(about, null);
    if (code.equals("building.shape-from-name")) {
      report.add(finding, subject);
    } else if (finding.severity() == Severity.ERROR && isUnused) {
      String text = MESSAGES.text("unused", finding.message());
      report.fold(new Diagnostic(Severity.WARNING, code, finding.location(), text), subject);
    } else if (finding.severity() == Severity.ERROR && !SAID_ELSEWHERE.contains(code)) {
      report.add(finding, subject);
      if (code.equals("building.concrete-unknown")) {
        badConcrete.add(about);
      }
    }
  }
}
