package org.honegumi.benchmarks;

import static org.honegumi.stb.StbVersion.V2_0_1;
import static org.honegumi.stb.StbVersion.V2_0_2;
import static org.honegumi.stb.StbVersion.V2_1_0;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.honegumi.benchmarks.FreshProcess.Result;
import org.honegumi.stb.StbVersion;

/**
 * Shows that reading, validating and saving grow linearly with a file, in a heap of ten times its
 * size. Arguments: an empty folder to work in, and sizes in MB if not 10 and 100.
 */
public final class FilesBenchmark {
  private record Run(double megabytes, Result result) {
    double perMegabyte(String phase) {
      return result.figures().get(phase) / megabytes;
    }
  }

  private static final List<String> PHASES = List.of("read", "validate", "save");
  private static final double MEGABYTE = 1 << 20;
  private static final int HEAP_PER_FILE = 10;
  private static final int STOREYS = 15;

  /** From 10 MB to 100 MB, a quadratic phase would take ten times as long for each MB. */
  private static final double MOST_GROWTH = 2;

  private final Path folder;
  private final Map<String, List<Run>> runs = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();

  private FilesBenchmark(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> sizes = List.of(arguments).subList(1, arguments.length);
    if (!sizes.stream().allMatch(size -> size.matches("[1-9]\\d{0,2}"))) {
      System.err.println("A size is a whole number of MB, from 1 to 999: " + sizes);
      System.exit(2);
    }
    FilesBenchmark benchmark = new FilesBenchmark(Path.of(arguments[0]));
    System.out.println(
        "| From → to | MB | Read, s | Validate, s | Save, s | s/MB | Process, s | CPU, s | Held, MB |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    Stream<Integer> megabytes =
        sizes.isEmpty() ? Stream.of(10, 100) : sizes.stream().map(Integer::valueOf);
    for (int size : megabytes.sorted().toList()) {
      benchmark.measureAll(size);
    }
    benchmark.runs.forEach(benchmark::checkGrowth);
    benchmark.failures.forEach(failure -> System.err.println("FAILED: " + failure));
    System.exit(benchmark.failures.isEmpty() ? 0 : 1);
  }

  private void measureAll(int megabytes) throws IOException, InterruptedException {
    for (StbVersion own : List.of(V2_1_0, V2_0_2, V2_0_1)) {
      Path file = generate(megabytes, own);
      Path saved = folder.resolve("saved.stb");
      String name = own.text() + " → " + own.text();
      if (measure(name, file, saved, own)) {
        requireSame(name, file, saved);
      }
      for (StbVersion other : own == V2_1_0 ? List.of(V2_0_2, V2_0_1) : List.of(V2_1_0)) {
        Path converted = folder.resolve("converted.stb");
        String there = own.text() + " → " + other.text();
        String back = there + ", and back";
        if (measure(there, file, converted, other) && measure(back, converted, saved, own)) {
          requireSame(back, file, saved);
        }
      }
    }
  }

  private Path generate(int megabytes, StbVersion version) throws IOException {
    double members = 4000;
    byte[] bytes = {};
    // The first building tells what a member takes, and the second corrects for the edges.
    for (int round = 0; round < 3; round++) {
      bytes = GeneratedBuilding.file(BuildingSize.ofMembers(members, STOREYS), version);
      members *= megabytes * MEGABYTE / bytes.length;
    }
    return Files.write(folder.resolve("generated.stb"), bytes);
  }

  /** Gives false if the run failed. */
  private boolean measure(String name, Path file, Path saved, StbVersion version)
      throws IOException, InterruptedException {
    double megabytes = Files.size(file) / MEGABYTE;
    String heap = "-Xmx" + (int) (HEAP_PER_FILE * megabytes) + "m";
    List<String> arguments = List.of(file.toString(), saved.toString(), version.text());
    Result result = FreshProcess.run(FileRun.class, List.of(heap), arguments);
    if (result.status() != 0) {
      String cause = result.ranOutOfHeap() ? "out of heap" : "exit status " + result.status();
      failures.add(name + " with " + heap + ": " + cause);
      return false;
    }
    Run run = new Run(megabytes, result);
    runs.computeIfAbsent(name, _ -> new ArrayList<>()).add(run);
    Map<String, Double> figures = result.figures();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %.2f | %.2f | %.2f | %.3f | %.1f | %.1f | %.0f |%n",
        name,
        megabytes,
        figures.get("read"),
        figures.get("validate"),
        figures.get("save"),
        PHASES.stream().mapToDouble(run::perMegabyte).sum(),
        result.seconds(),
        figures.get("cpu"),
        figures.get("live") / MEGABYTE);
    return true;
  }

  private void requireSame(String name, Path original, Path saved) throws IOException {
    long at = Files.mismatch(original, saved);
    if (at >= 0) {
      failures.add(name + ": the file differs from the original at byte " + at);
    }
  }

  private void checkGrowth(String name, List<Run> bySize) {
    for (String phase : PHASES) {
      double growth = bySize.getLast().perMegabyte(phase) / bySize.getFirst().perMegabyte(phase);
      if (growth > MOST_GROWTH) {
        failures.add(
            String.format(
                Locale.ROOT,
                "%s: %s takes %.1f times as long for each MB of the largest file",
                name,
                phase,
                growth));
      }
    }
  }
}
