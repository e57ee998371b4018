package org.honegumi.stb;

import java.util.List;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.binding.Fault;
import org.honegumi.stb.checks.CheckReport;
import org.honegumi.stb.checks.Checks;
import org.honegumi.stb.checks.Subject;
import org.honegumi.stb.checks.Subjects;

/** Finds what would make a model's numbers wrong. One fault never hides another. */
public final class ModelChecks {
  private ModelChecks() {}

  /**
   * Also repeats what reading found and no edit has mended, so that a document which was opened
   * earlier is never analysed as if it were sound.
   */
  public static Subjects check(StbDocument document, Diagnostics diagnostics) {
    CheckReport report = new CheckReport(document, diagnostics);
    document.findings().forEach(diagnostics::add);
    List<Fault> faults = document.faults();
    for (Fault fault : faults) {
      report.add(fault.error(), new Subject(fault.owner(), fault.feature()));
    }
    Checks.run(References.of(document.root()), faults, report);
    return report.finish();
  }
}
