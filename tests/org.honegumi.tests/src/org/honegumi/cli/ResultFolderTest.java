package org.honegumi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.honegumi.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
  private static final Path OFFICE = ProjectFiles.path("models/examples/office/office.stb");

  @Test
  void oneTableThatCannotBeWrittenFailsTheRunAndLeavesNoSummary(@TempDir Path folder)
      throws IOException {
    Files.createDirectory(folder.resolve("member-forces.csv"));
    Run run = Run.of("analyze", OFFICE, "--out", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("[file.unwritable]");
    assertThat(folder).isDirectoryNotContaining("glob:**{summary.json,.tmp}");
  }
}
