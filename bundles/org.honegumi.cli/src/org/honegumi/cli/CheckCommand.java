package org.honegumi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Severity;
import org.honegumi.workflow.Workflow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code honegumi check FILE...} */
@Command(name = "check")
final class CheckCommand extends ReportingCommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", descriptionKey = "files")
  private List<Path> files = new ArrayList<>();

  @Override
  Path subject() {
    return files.getFirst();
  }

  @Override
  void run(Diagnostics diagnostics, PrintWriter out) {
    for (Path file : files) {
      // One file's errors must not stop the checks of the next.
      Diagnostics found = new Diagnostics();
      guard(file, found, () -> Workflow.check(file, found));
      found.all().forEach(diagnostics::add);
      out.println(
          Main.MESSAGES.text(
              "checked", file, found.of(Severity.ERROR).size(), found.of(Severity.WARNING).size()));
    }
  }
}
