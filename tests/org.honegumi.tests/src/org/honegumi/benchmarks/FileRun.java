package org.honegumi.benchmarks;

import java.lang.ref.Reference;
import java.nio.file.Path;
import java.time.Duration;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbReader;
import org.honegumi.stb.StbVersion;
import org.honegumi.stb.StbWriter;
import org.honegumi.stb.model.StbPackage;
import org.honegumi.workflow.Workflow;

/** Reads, validates and saves one file. Arguments: the file, the file to write, and its version. */
public final class FileRun {
  private long lap = System.nanoTime();

  private FileRun() {}

  public static void main(String[] arguments) {
    FileRun run = new FileRun();
    Diagnostics diagnostics = new Diagnostics();
    // The metamodel takes as long for any file, and would flatter the larger ones.
    StbPackage.eINSTANCE.getStBridge();
    run.finish("start");
    StbDocument document = StbReader.read(Path.of(arguments[0]), diagnostics);
    run.finish("read");
    Workflow.validate(document, diagnostics);
    diagnostics.stopOnErrors();
    run.finish("validate");
    StbVersion version = StbVersion.parse(arguments[2]).orElseThrow();
    StbWriter.write(document, Path.of(arguments[1]), version, diagnostics);
    run.finish("save");
    Duration cpu = ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    FreshProcess.report("cpu", cpu.toMillis() / 1e3);
    System.gc();
    Runtime runtime = Runtime.getRuntime();
    FreshProcess.report("live", runtime.totalMemory() - runtime.freeMemory());
    Reference.reachabilityFence(document);
  }

  private void finish(String phase) {
    long now = System.nanoTime();
    FreshProcess.report(phase, (now - lap) / 1e9);
    lap = now;
  }
}
