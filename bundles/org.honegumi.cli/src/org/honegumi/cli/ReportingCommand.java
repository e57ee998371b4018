package org.honegumi.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.Location;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command that prints its diagnostics, and ends with 1 if any was an error. */
abstract class ReportingCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  /** The file to blame for a failure that has no place of its own. */
  abstract Path subject();

  abstract void run(Diagnostics diagnostics, PrintWriter out);

  /** Whether the run ends with 1 even without an error. */
  boolean hasFailed() {
    return false;
  }

  /** What is wrong with options that are each right alone. */
  Optional<String> misuse() {
    return Optional.empty();
  }

  @Override
  public final Integer call() {
    var commandLine = Objects.requireNonNull(spec).commandLine();
    misuse()
        .ifPresent(
            message -> {
              throw new ParameterException(commandLine, message);
            });
    Diagnostics diagnostics = new Diagnostics();
    StringWriter output = new StringWriter();
    guard(subject(), diagnostics, () -> run(diagnostics, new PrintWriter(output)));
    diagnostics.all().forEach(commandLine.getErr()::println);
    commandLine.getOut().append(output.toString()).flush();
    return diagnostics.hasErrors() || hasFailed() ? 1 : 0;
  }

  /** Turns whatever stops the work into a diagnostic. */
  static void guard(Path file, Diagnostics diagnostics, Runnable work) {
    Location location = Location.of(file.toString());
    try {
      work.run();
    } catch (InvalidInputException _) {
      // Its errors are in the diagnostics already.
    } catch (OutOfMemoryError _) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      diagnostics.add(Main.MESSAGES.error("cli.out-of-memory", location, megabytes));
    } catch (RuntimeException | Error e) {
      Object where = Stream.of(e.getStackTrace()).findFirst().map(String::valueOf).orElse("");
      diagnostics.add(Main.MESSAGES.error("cli.internal-error", location, e, where));
    }
  }
}
