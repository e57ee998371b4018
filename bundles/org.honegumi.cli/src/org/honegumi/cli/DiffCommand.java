package org.honegumi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.compare.Category;
import org.honegumi.stb.compare.Comparison;
import org.honegumi.stb.compare.Difference;
import org.honegumi.workflow.ModelFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code honegumi diff A B} */
@Command(name = "diff")
final class DiffCommand extends ReportingCommand {
  @Parameters(index = "0", paramLabel = "A", descriptionKey = "before")
  private Path before = Path.of("");

  @Parameters(index = "1", paramLabel = "B", descriptionKey = "after")
  private Path after = Path.of("");

  private boolean differ;

  @Override
  Path subject() {
    return before;
  }

  @Override
  boolean hasFailed() {
    return differ;
  }

  @Override
  void run(Diagnostics diagnostics, PrintWriter out) {
    List<StbDocument> models = new ArrayList<>();
    for (Path file : List.of(before, after)) {
      // One file's errors must not hide those of the other.
      Diagnostics found = new Diagnostics();
      guard(file, found, () -> models.add(ModelFiles.read(file, found)));
      found.all().forEach(diagnostics::add);
    }
    if (models.size() < 2) {
      return;
    }
    Comparison comparison = Comparison.of(models.getFirst(), models.getLast());
    differ = !comparison.differences().isEmpty();
    Category heading = null;
    for (Difference difference : comparison.differences()) {
      if (difference.category() != heading) {
        heading = difference.category();
        out.println(heading.text());
      }
      print(difference, out);
    }
    out.println(comparison.summary());
  }

  private static void print(Difference difference, PrintWriter out) {
    String lines =
        Stream.of(line("A", difference.before()), line("B", difference.after()))
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining(" "));
    out.println("  " + difference.kind().text() + ": " + difference.label() + " [" + lines + "]");
    difference.changes().forEach(change -> out.println("      " + change.text()));
  }

  private static String line(String file, Difference.@Nullable Side side) {
    return side == null ? "" : file + ":" + Math.max(1, side.location().line());
  }
}
