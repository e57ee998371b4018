package org.honegumi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.honegumi.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that the first release converted, beside their originals. Neither is ever written anew. */
class CompatibilityTest {
  private static Path fixture(String name) {
    return ProjectFiles.path("tests/org.honegumi.tests/resources/compatibility/" + name + ".stb");
  }

  @ParameterizedTest
  @CsvSource({"bay, 2.1.0, 2.0.2", "hut, 2.1.0, 2.0.2", "beam, 2.0.2, 2.1.0"})
  void goesBackToItsOriginal(String name, String converted, String original, @TempDir Path folder) {
    Path old = fixture(name + "-as-" + converted);
    Path saved = folder.resolve("saved.stb");
    Path back = folder.resolve("back.stb");
    assertThat(Run.succeeding("convert", old, "-o", saved).err()).doesNotContain("[stb.kept-");
    for (Path file : new Path[] {old, saved}) {
      Run.succeeding("convert", file, "-o", back, "--to", original);
      assertThat(back).hasSameBinaryContentAs(fixture(name + "-" + original));
    }
  }

  @Test
  void laterEditThatOnlyTheNewerVersionHoldsStillTravels(@TempDir Path folder) throws IOException {
    String text = Files.readString(fixture("bay-as-2.1.0"));
    String edited = text.replace("<StbBrace id=\"1\"", "<StbBrace cutback_start=\"15\" id=\"1\"");
    Path file = Files.writeString(folder.resolve("edited.stb"), edited);
    Run.succeeding("convert", file, "-o", file, "--to", "2.0.2");
    Run.succeeding("convert", file, "-o", file, "--to", "2.1.0");
    assertThat(file).content(StandardCharsets.UTF_8).contains(" cutback_start=\"15\"");
  }
}
