package org.honegumi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Progress;
import org.honegumi.frame.FrameSolution;
import org.honegumi.loads.Script;
import org.honegumi.stb.StbDocument;
import org.honegumi.workflow.Analysis;
import org.honegumi.workflow.AnalysisSource;
import org.honegumi.workflow.Workflow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code honegumi analyze MODEL [--loads SCRIPT] [--rebuild] --out DIR} */
@Command(name = "analyze")
final class AnalyzeCommand extends ReportingCommand {
  @Mixin private ModelInput input = new ModelInput();

  @Option(names = "--out", paramLabel = "DIR", required = true)
  private @Nullable Path folder;

  @Option(names = "--rebuild")
  private boolean rebuild;

  @Override
  Path subject() {
    return input.modelFile();
  }

  @Override
  void run(Diagnostics diagnostics, PrintWriter out) {
    long start = System.nanoTime();
    StbDocument model = input.readModel(diagnostics);
    Script script = input.readScript(diagnostics);
    double readSeconds = (System.nanoTime() - start) / 1e9;
    AnalysisSource source = rebuild ? AnalysisSource.REBUILD : AnalysisSource.AUTOMATIC;
    Analysis analysis = Workflow.analyze(model, script, source, diagnostics, Progress.NONE);
    Workflow.writeResults(analysis, Objects.requireNonNull(folder), readSeconds, diagnostics);

    analysis.assumptions().forEach(it -> out.println(Main.MESSAGES.text("assumed", it)));
    FrameSolution solution = analysis.solution();
    out.println(
        Main.MESSAGES.text("solved", solution.equations(), solution.cases().size(), folder));
  }
}
