package org.honegumi.stb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Severity;
import org.honegumi.testing.ProjectFiles;

/** The text of a small file of our own, to vary and to read. */
record Sample(String text) {
  /** One bay with a little of everything that 2.1 changed. */
  static final Sample BAY = load("bay-2.0.2.stb");

  /** One haunched girder, with a few things that 2.0 lacks. */
  static final Sample BEAM = load("beam-2.1.0.stb");

  private static Sample load(String name) {
    try {
      String path = "tests/org.honegumi.tests/resources/stb/" + name;
      return new Sample(Files.readString(ProjectFiles.path(path)).replace("\r\n", "\n"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static Sample saved(StbDocument document, StbVersion version) {
    return new Sample(new String(StbWriter.toBytes(document, version, new Diagnostics()), UTF_8));
  }

  Sample with(String old, String replacement) {
    assertThat(text).contains(old);
    return new Sample(text.replace(old, replacement));
  }

  /** Replaces all from the first {@code start} to the end of the next {@code end}. */
  Sample withSpan(String start, String end, String replacement) {
    int from = text.indexOf(start);
    return with(text.substring(from, text.indexOf(end, from) + end.length()), replacement);
  }

  StbDocument read() {
    return read(new Diagnostics());
  }

  StbDocument read(Diagnostics diagnostics) {
    return StbReader.read(text.getBytes(UTF_8), "a.stb", diagnostics);
  }

  Sample as(StbVersion version) {
    return saved(read(), version);
  }

  <T> T find(Class<T> type, int id) {
    return StbIndex.of(read().root()).find(type, id).orElseThrow();
  }

  /** The warnings and errors of reading and checking. */
  List<Diagnostic> problems() {
    Diagnostics diagnostics = new Diagnostics();
    ModelChecks.check(read(diagnostics), diagnostics);
    return diagnostics.all().stream().filter(found -> found.severity() != Severity.INFO).toList();
  }

  /** Asserts that there is just one problem, on the line where {@code place} first stands. */
  Diagnostic onlyProblem(Severity severity, String code, String place) {
    List<Diagnostic> problems = problems();
    assertThat(problems).extracting(Diagnostic::code).containsExactly(code);
    assertThat(problems.getFirst().severity()).isEqualTo(severity);
    assertThat(problems.getFirst().location().line())
        .isEqualTo(text.substring(0, text.indexOf(place) + 1).lines().count());
    return problems.getFirst();
  }
}
