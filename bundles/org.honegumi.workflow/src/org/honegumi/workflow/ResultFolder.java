package org.honegumi.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.honegumi.building.Building;
import org.honegumi.building.MemberStiffness;
import org.honegumi.core.AtomicFiles;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.FileErrors;
import org.honegumi.core.Severity;
import org.honegumi.frame.FrameElement;
import org.honegumi.frame.FrameSolution;
import org.honegumi.frame.MemberRef;
import org.honegumi.frame.SpringElement;
import org.honegumi.report.BuildingTables;
import org.honegumi.report.CsvFile;
import org.honegumi.report.EnvelopeTables;
import org.honegumi.report.FrameTables;
import org.honegumi.report.Summary;
import org.honegumi.report.Table;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.Identified;

/** Writes the files of an analysis. */
final class ResultFolder {
  /** An earlier run may have left those that this one lacks. */
  private static final List<String> OPTIONAL_TABLES =
      Stream.of(FrameTables.OPTIONAL_NAMES, BuildingTables.NAMES, EnvelopeTables.NAMES)
          .flatMap(List::stream)
          .toList();

  private ResultFolder() {}

  static void write(Analysis analysis, Path folder, double readSeconds, Diagnostics diagnostics) {
    long start = System.nanoTime();
    try {
      Files.createDirectories(folder);
      // The summary goes first and comes back last, so a folder that has one holds one whole run.
      Path summaryFile = folder.resolve("summary.json");
      Files.deleteIfExists(summaryFile);
      List<Table> tables = tables(analysis);
      for (String name : OPTIONAL_TABLES) {
        if (tables.stream().noneMatch(table -> table.name().equals(name))) {
          Files.deleteIfExists(csv(folder, name));
        }
      }
      for (Table table : tables) {
        AtomicFiles.write(csv(folder, table.name()), out -> CsvFile.write(table, out));
      }
      Summary summary =
          new Summary(
              analysis.solution(),
              readSeconds,
              analysis.buildSeconds(),
              (System.nanoTime() - start) / 1e9,
              analysis.assumptions(),
              diagnostics.of(Severity.WARNING));
      AtomicFiles.write(summaryFile, summary::write);
    } catch (IOException e) {
      throw diagnostics.fatal(FileErrors.unwritable(folder, e));
    }
  }

  private static Path csv(Path folder, String tableName) {
    return folder.resolve(tableName + ".csv");
  }

  private static List<Table> tables(Analysis analysis) {
    FrameSolution solution = analysis.solution();
    Map<Integer, Identified> sources = analysis.building().map(Building::sources).orElse(Map.of());
    // The format has no relation from a device or a meshed wall to its elements, but we know.
    Function<FrameElement, Optional<MemberRef>> memberOf =
        element ->
            Optional.ofNullable(sources.get(element.id()))
                .filter(_ -> !(element instanceof SpringElement spring && spring.isSupport()))
                .map(source -> new MemberRef(StbNames.elementName(source), source.getId()))
                .or(element::member);
    List<Table> tables = new ArrayList<>(FrameTables.all(solution, memberOf));
    analysis
        .building()
        .ifPresent(
            building -> {
              tables.add(BuildingTables.stiffness(MemberStiffness.of(building)));
              tables.add(BuildingTables.stories(analysis.stories()));
              EnvelopeTables envelopes =
                  new EnvelopeTables(solution, building.loads().combinations());
              tables.add(envelopes.members(memberOf));
              tables.add(envelopes.reactions());
            });
    return tables;
  }
}
