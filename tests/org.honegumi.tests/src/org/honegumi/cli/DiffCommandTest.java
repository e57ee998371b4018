package org.honegumi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.honegumi.testing.ProjectFiles;
import org.honegumi.testing.SharedFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code honegumi diff}, as a user runs it. */
class DiffCommandTest {
  private static final Path FRAME =
      ProjectFiles.path("tests/org.honegumi.tests/resources/compare/frame.stb");

  private final Locale usual = Locale.getDefault();

  @BeforeEach
  void speakEnglish() {
    Locale.setDefault(Locale.ENGLISH);
  }

  @AfterEach
  void restoreLanguage() {
    Locale.setDefault(usual);
  }

  private static Path edited(Path folder, String old, String replacement) throws IOException {
    return Files.writeString(
        folder.resolve("b.stb"), Files.readString(FRAME).replace(old, replacement));
  }

  @Test
  void sameFilesEndWithZero() {
    assertThat(Run.succeeding("diff", FRAME, FRAME).out().lines())
        .containsExactly("No differences");
  }

  @Test
  void listsInEitherLanguage(@TempDir Path folder) throws IOException {
    Path wider = edited(folder, "width_X=\"600\"", "width_X=\"650\"");
    Run run = Run.of("diff", FRAME, wider);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines())
        .containsExactly(
            "Sections",
            "  changed: Column section C1 (floor 1FL) [A:36 B:36]",
            "      StbSecColumnRect.width_X: 600 → 650",
            "0 added, 0 removed, 1 changed");
    Locale.setDefault(Locale.JAPANESE);
    assertThat(Run.of("diff", FRAME, wider).out()).contains("変更: 柱断面 C1（階: 1FL）", "変更 1 件");
  }

  @Test
  void errorsEndWithOne(@TempDir Path folder) throws IOException {
    Path bad = edited(folder, "width_X=\"600\"", "width_X=\"6OO\"");
    Run same = Run.of("diff", bad, bad);
    assertThat(same.status()).isEqualTo(1);
    assertThat(same.err()).contains(bad + ":37: error:", "[stb.bad-number]");

    Run missing = Run.of("diff", folder.resolve("one.stb"), folder.resolve("other.stb"));
    assertThat(missing.status()).isEqualTo(1);
    assertThat(missing.err()).contains("one.stb", "other.stb");
    assertThat(missing.out()).isEmpty();
  }

  @Test
  void oneFileIsWrongUsage() {
    assertThat(Run.of("diff", FRAME).status()).isEqualTo(2);
  }

  /** The lines are those that a text comparison finds with the GUIDs taken out, by element. */
  @Test
  void findsTheEditsInTheRealPair() {
    Run run =
        Run.of(
            "diff",
            SharedFiles.path("stb/models/ss7-2.0.2-steel-a.stb"),
            SharedFiles.path("stb/models/ss7-2.0.2-steel-b.stb"));
    assertThat(
            Pattern.compile("\\[A:(\\d+) ")
                .matcher(run.out())
                .results()
                .map(found -> Integer.valueOf(found.group(1))))
        .containsExactly(
            3, 575, 576, 577, 964, 1004, 1012, 1020, 1028, 1126, 1131, 1136, 1142, 1148, 1154, 1160,
            1166, 1172, 1178, 1184);
    assertThat(run.out())
        .contains(
            "Column 1C1, 1FL–2FL, X3/Y4",
            "t=16",
            "t=19",
            "D_stirrup: D13 → D10",
            "0 added, 0 removed, 20 changed");
  }
}
