package org.honegumi.ui.compare;

import java.util.List;
import java.util.stream.Stream;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.Progress;
import org.honegumi.core.Severity;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.compare.Comparison;
import org.honegumi.ui.Findings;
import org.honegumi.ui.Texts;

/**
 * A finished comparison. It keeps neither model alive.
 *
 * @param stamps of the two sources, as they were compared
 * @param findings what reading them reported, and so what may have been left out
 */
record Outcome(List<Row> rows, String summary, List<Object> stamps, List<Diagnostic> findings) {
  /** Not for the UI thread. A file that cannot be read gives no rows, and says why. */
  static Outcome of(Source before, Source after, Progress progress) {
    List<Object> stamps = List.of(before.stamp(), after.stamp());
    Diagnostics diagnostics = new Diagnostics();
    try {
      progress.stage(Texts.of("job.read", before.name()));
      StbDocument older = before.take(diagnostics);
      progress.checkCancelled();
      progress.stage(Texts.of("job.read", after.name()));
      StbDocument newer = after.take(diagnostics);
      progress.checkCancelled();
      progress.stage(Texts.of("compare.running"));
      Comparison comparison = Comparison.of(older, newer);
      progress.checkCancelled();
      List<Row> rows = comparison.differences().stream().flatMap(Row::of).toList();
      return new Outcome(rows, comparison.summary(), stamps, findings(diagnostics));
    } catch (InvalidInputException _) {
      return new Outcome(List.of(), Texts.of("compare.failed"), stamps, findings(diagnostics));
    }
  }

  /** For one line: the count, and the worst of the findings. */
  String status() {
    return findings.isEmpty()
        ? summary
        : Texts.of(
            "compare.findings", summary, findings.size(), Findings.text(findings.subList(0, 1)));
  }

  private static List<Diagnostic> findings(Diagnostics diagnostics) {
    return Stream.of(Severity.ERROR, Severity.WARNING)
        .flatMap(severity -> diagnostics.of(severity).stream())
        .toList();
  }
}
