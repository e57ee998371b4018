package org.honegumi.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Causes in the user's language, in place of the system's words. */
class FileErrorsTest {
  @Test
  void folderIsNamedAsNoFile(@TempDir Path folder) {
    Diagnostic error = FileErrors.unreadable(folder, new IOException("Is a directory"));
    assertThat(error.message()).containsAnyOf("not a regular file", "通常のファイルではありません");
  }
}
