package org.honegumi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.honegumi.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that another program or a text editor has changed. */
class ForeignEditsTest {
  private static final String KEPT_JOINT = "<StbColumn [^>]*name=\"C2\"[^>]* joint_top=\"1000\"";

  @TempDir private Path folder = Path.of("");

  private static Path sample(String name) {
    return ProjectFiles.path("tests/org.honegumi.tests/resources/stb/" + name + ".stb");
  }

  private Path edited(Path file, UnaryOperator<String> edit) throws IOException {
    String text = Files.readString(file);
    assertThat(edit.apply(text)).isNotEqualTo(text);
    return Files.writeString(folder.resolve("edited.stb"), edit.apply(text));
  }

  private Path converted(String name, String version) {
    Path file = folder.resolve("converted.stb");
    Run.succeeding("convert", sample(name), "-o", file, "--to", version);
    return file;
  }

  @Test
  void renumberedMemberDoesNotGetWhatWasKeptForAnother() throws IOException {
    Path file =
        edited(
            converted("bay-2.0.2", "2.1.0"),
            text ->
                text.replace("<StbColumn id=\"1\" name=\"C1\"", "<StbColumn id=\"2\" name=\"C1\"")
                    .replace("<StbColumn id=\"2\" name=\"C2\"", "<StbColumn id=\"1\" name=\"C2\""));
    assertThat(Run.of("diff", sample("bay-2.0.2"), file).out())
        .doesNotContainPattern("joint_top: .* → 1000");
    Run run = Run.succeeding("convert", file, "-o", file, "--to", "2.0.2");
    assertThat(run.err()).containsPattern("StbColumn.*\\[stb.kept-renumbered]");
    assertThat(file).content(UTF_8).doesNotContain(" joint_top=").contains("set:joint_top");
  }

  @Test
  void movingRenamingAndRedrawingAreNoRenumbering() throws IOException {
    Path file =
        edited(
            converted("bay-2.0.2", "2.1.0"),
            text ->
                text.replace("Y=\"5000.0\"", "Y=\"5500.0\"")
                    .replace("name=\"G1\"", "name=\"G7\"")
                    .replace("<StbGirder id=\"2\"", "<StbGirder id=\"9\""));
    Run run = Run.succeeding("convert", file, "-o", file, "--to", "2.0.2");
    assertThat(run.err()).doesNotContain("stb.kept-renumbered");
    assertThat(file).content(UTF_8).containsPattern(KEPT_JOINT);
  }

  @ParameterizedTest
  @CsvSource({"1200.0, true", "1300, false"})
  void keptPileComesBackUnlessItsSizeChanged(String diameter, boolean comesBack)
      throws IOException {
    Path file =
        edited(
            converted("details-2.1.0", "2.0.2"),
            text ->
                text.replace(" D=\"1200\"", " D=\"" + diameter + "\"")
                    .replace(
                        "D_band=\"D13\" pitch_band=\"150\"", "pitch_band=\"150\" D_band=\"D13\""));
    Run run = Run.succeeding("convert", file, "-o", file, "--to", "2.1.0");
    assertThat(run.err().contains("stb.kept-stale")).isEqualTo(!comesBack);
    assertThat(Files.readString(file).contains("<StbSecPile_RC_Certified ")).isEqualTo(comesBack);
  }

  @ParameterizedTest
  @CsvSource({"</?StbGirders>, ''", "(</?)StbGirder\\b, $1Stbgirder", "StbGirders, StbGirderList"})
  void membersThatReadingPassesOverStopTheAnalysis(String pattern, String replacement)
      throws IOException {
    Path file = edited(sample("hut-2.0.2"), text -> text.replaceAll(pattern, replacement));
    Run run = Run.of("analyze", file, "--out", folder.resolve("results"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).containsPattern("(?i)error: .*StbGirder.*\\[stb.misplaced-element]");
    Run.succeeding("convert", file, "-o", folder.resolve("saved.stb"));
  }
}
