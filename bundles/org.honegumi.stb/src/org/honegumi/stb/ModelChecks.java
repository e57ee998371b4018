package org.honegumi.stb;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.binding.Binder;
import org.honegumi.stb.binding.Fault;
import org.honegumi.stb.checks.CheckReport;
import org.honegumi.stb.checks.Checks;
import org.honegumi.stb.checks.MisplacedElements;
import org.honegumi.stb.checks.Subject;
import org.honegumi.stb.checks.Subjects;
import org.honegumi.stb.rules.ConditionalRules;

/** Finds what would make a model's numbers wrong. One fault never hides another. */
public final class ModelChecks {
  /** In mm: far below any member, and above the rounding of exported coordinates. */
  public static final double SHORTEST_MEMBER = 0.01;

  private ModelChecks() {}

  /**
   * Also repeats what reading found and no edit has mended, so that a document which was opened
   * earlier is never analysed as if it were sound.
   */
  public static Subjects check(StbDocument document, Diagnostics diagnostics) {
    CheckReport report = new CheckReport(document, diagnostics);
    check(References.of(document.root()), report);
    return report.finish();
  }

  /** As part of a larger check, which finishes the report. */
  public static void check(References references, CheckReport report) {
    StbDocument document = report.document();
    repeatFindings(document, report);
    List<Fault> faults = document.faults();
    for (Fault fault : faults) {
      report.add(fault.error(), new Subject(fault.owner(), fault.feature()));
    }
    MisplacedElements.check(document.root(), document.sources(), report);
    Checks.run(references, faults, report);
  }

  /** The rules that the specification gives in words, which the other two methods leave out. */
  public static void checkRules(References references, CheckReport report) {
    ConditionalRules.check(references, report.document().faults(), report);
  }

  /** Reading folds its warnings of blanks by class and attribute, in the order of the blanks. */
  private static void repeatFindings(StbDocument document, CheckReport report) {
    Map<List<Object>, List<Subject>> blanks = new LinkedHashMap<>();
    for (var blank : document.blanks()) {
      blanks
          .computeIfAbsent(
              List.of(blank.owner().eClass(), blank.attribute()), _ -> new ArrayList<>())
          .add(new Subject(blank.owner(), blank.attribute()));
    }
    Iterator<List<Subject>> groups = blanks.values().iterator();
    for (Diagnostic finding : document.findings()) {
      report.add(finding);
      if (finding.code().equals(Binder.EMPTY_VALUE) && groups.hasNext()) {
        groups.next().forEach(subject -> report.add(finding, subject));
      }
    }
  }
}
