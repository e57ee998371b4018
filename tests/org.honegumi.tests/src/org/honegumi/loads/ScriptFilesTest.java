package org.honegumi.loads;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading scripts, and finding their models. */
class ScriptFilesTest {
  /** ① and ㎡ are in CP932 but not in plain Shift_JIS; 表 ends in the byte of a backslash. */
  private static final String TEXT = "// ① 仕上げ表\r\nfinish　０．８ kN/㎡ on slabs on axis \"い通り\"\r\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "windows-31j,false", "UTF-16LE,true", "UTF-16BE,true"})
  void readsTheSameInEveryEncoding(Charset charset, boolean marked) throws IOException {
    Path file = folder.resolve("a.loads");
    Files.writeString(file, (marked ? "\uFEFF" : "") + TEXT, charset);

    Script script = Script.read(file, new Diagnostics());

    assertThat(script.text()).isEqualTo(TEXT);
    assertThat(Applied.toBay(script.text()).xml()).contains("weight=\"0.0008\"");
  }

  @Test
  void unreadableFilesAreLocatedErrors() throws IOException {
    byte[] broken = "let a = 1\nlet b = 2\n// ?\n".getBytes(UTF_8);
    broken[broken.length - 2] = (byte) 0x81;

    assertUnreadable(Files.write(folder.resolve("a"), broken), ":3: ", "loads.encoding");
    assertUnreadable(Files.writeString(folder.resolve("b"), "let", UTF_16LE), ":1: ", "encoding");
    assertUnreadable(folder.resolve("missing"), ":1: ", "file.unreadable");
  }

  @Test
  void modelIsFoundBesideTheScriptWhateverElseIsWrong() {
    String text = "// model \"old.stb\"\nlet = \nmodel \"..\\new\\tower 1.stb\"";

    assertThat(LoadScripts.modelPath(new Script("jobs/a/x.loads", text)))
        .contains(Path.of("jobs/new/tower 1.stb"));
    assertThat(LoadScripts.modelPath(new Script("x.loads", "let a = 1"))).isEmpty();
  }

  @Test
  void scriptCanBeCheckedWithoutAModel() {
    Diagnostics diagnostics = new Diagnostics();

    LoadScripts.checkAlone(
        new Script("a.loads", "finish 1 kN/m2 on slabs at story \"9F\"\nfinish 1 kN on slabs"),
        diagnostics);

    assertThat(diagnostics.all()).map(found -> found.code()).containsExactly("loads.dimension");
  }

  private static void assertUnreadable(Path file, String line, String code) {
    assertThatThrownBy(() -> Script.read(file, new Diagnostics()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(file + line, code);
  }
}
