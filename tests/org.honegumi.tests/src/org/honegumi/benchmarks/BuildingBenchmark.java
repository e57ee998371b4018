package org.honegumi.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.honegumi.stb.StbVersion;

/** Sets the time to build a large model beside the time to factor it. Argument: a work folder. */
public final class BuildingBenchmark {
  private static final int MEMBERS = 60_000;
  private static final List<Integer> STOREYS = List.of(10, 25, 60);
  private static final int ROUNDS = 3;

  private BuildingBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path file = Path.of(arguments[0], "building.stb");
    System.out.println(
        "| Storeys | Members | Equations | Run | Build, s | Order, s | Factor, s | Build / factor |");
    System.out.println("|--:|--:|--:|---|--:|--:|--:|--:|");
    boolean met = true;
    for (int storeys : STOREYS) {
      Files.write(
          file,
          GeneratedBuilding.file(BuildingSize.ofMembers(MEMBERS, storeys), StbVersion.V2_1_0));
      FreshProcess.Result result =
          FreshProcess.run(
              BuildingRun.class,
              List.of("--add-modules", "jdk.incubator.vector", "-XX:MaxRAMPercentage=70"),
              List.of(file.toString(), String.valueOf(ROUNDS)));
      if (result.status() != 0) {
        System.exit(1);
      }
      met &= printRow(storeys, result.figures(), 1) & printRow(storeys, result.figures(), ROUNDS);
    }
    System.exit(met ? 0 : 1);
  }

  /** Returns whether building took less time than factoring. */
  private static boolean printRow(int storeys, Map<String, Double> figures, int round) {
    double build = figures.get("build" + round);
    double factor = figures.get("factor" + round);
    System.out.printf(
        Locale.ROOT,
        "| %d | %,.0f | %,.0f | %s | %.2f | %.2f | %.2f | %.2f |%n",
        storeys,
        figures.get("members"),
        figures.get("equations"),
        round == 1 ? "first" : "third",
        build,
        figures.get("order" + round),
        factor,
        build / factor);
    return build < factor;
  }
}
