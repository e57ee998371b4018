package org.honegumi.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs a class in a JVM of its own, which starts cold and has a heap of its own. */
final class FreshProcess {
  /**
   * What a run gave.
   *
   * @param seconds from the start of the process to its end
   * @param figures those that the run gave to {@link #report}
   */
  record Result(int status, double seconds, Map<String, Double> figures) {
    boolean ranOutOfHeap() {
      return status == OUT_OF_HEAP;
    }
  }

  /** The status of {@code -XX:+ExitOnOutOfMemoryError}. */
  private static final int OUT_OF_HEAP = 3;

  private static final String FIGURE = "figure ";

  private FreshProcess() {}

  /** For the class that is run: hands a figure to the benchmark. */
  static void report(String name, double value) {
    System.out.println(FIGURE + name + " " + value);
  }

  static Result run(Class<?> main, List<String> javaOptions, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:+ExitOnOutOfMemoryError");
    command.addAll(javaOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int status = process.waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    Map<String, Double> figures = new HashMap<>();
    output
        .lines()
        .filter(line -> line.startsWith(FIGURE))
        .map(line -> line.split(" "))
        .forEach(words -> figures.put(words[1], Double.valueOf(words[2])));
    return new Result(status, seconds, figures);
  }
}
