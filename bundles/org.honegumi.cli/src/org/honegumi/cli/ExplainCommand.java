package org.honegumi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.honegumi.building.working.Step;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Progress;
import org.honegumi.stb.StbDocument;
import org.honegumi.workflow.ElementName;
import org.honegumi.workflow.Workflow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code honegumi explain MODEL KIND ID [--loads SCRIPT]} */
@Command(name = "explain")
final class ExplainCommand extends ReportingCommand {
  @Mixin private ModelInput input = new ModelInput();

  @Parameters(index = "1", paramLabel = "KIND", descriptionKey = "kind")
  private String kind = "";

  @Parameters(index = "2", paramLabel = "ID", descriptionKey = "id")
  private int id;

  @Override
  Path subject() {
    return input.modelFile();
  }

  @Override
  void run(Diagnostics diagnostics, PrintWriter out) {
    StbDocument model = input.readModel(diagnostics);
    for (Step step :
        Workflow.explain(
            model,
            input.readScript(diagnostics),
            new ElementName(kind, id),
            diagnostics,
            Progress.NONE)) {
      out.println(step.title());
      if (!step.formula().isEmpty()) {
        out.println("    " + step.formula());
      }
      print("    ", step.inputs(), out);
      print("    → ", step.results(), out);
    }
  }

  private static void print(String lead, List<Step.Figure> figures, PrintWriter out) {
    if (!figures.isEmpty()) {
      out.println(
          figures.stream().map(String::valueOf).collect(Collectors.joining(", ", lead, "")));
    }
  }
}
