package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Severity;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.StbNode;
import org.honegumi.testing.SharedFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The files that real programs wrote. */
class RealFilesTest {
  static final List<String> FILES =
      List.of(
          "hoaryfox-2.0.2-steel",
          "minimal-2.1.0",
          "ss7-2.0.1-rc",
          "ss7-2.0.1-steel",
          "ss7-2.0.2-steel-a",
          "ss7-2.0.2-steel-b");

  @ParameterizedTest
  @FieldSource("FILES")
  void everyNodeAndMemberArrivesWithoutErrors(String name) throws IOException {
    byte[] bytes = bytesOf(name);
    Diagnostics diagnostics = new Diagnostics();
    StbDocument document = StbReader.read(bytes, name, diagnostics);
    ModelChecks.check(document, diagnostics);
    assertThat(diagnostics.of(Severity.ERROR)).isEmpty();
    assertThat(diagnostics.all()).hasSizeLessThan(6);

    StbIndex index = StbIndex.of(document.root());
    assertThat(index.all(StbNode.class)).hasSize(count(bytes, "<StbNode "));
    assertThat(index.all(PlacedMember.class)).hasSize(count(bytes, " id_section="));
  }

  @ParameterizedTest
  @FieldSource("FILES")
  void theBytesComeBackFromEveryVersion(String name) throws IOException {
    byte[] bytes = bytesOf(name);
    Diagnostics diagnostics = new Diagnostics();
    StbDocument document = StbReader.read(bytes, name, diagnostics);
    for (StbVersion via : StbVersion.values()) {
      StbDocument converted =
          StbReader.read(StbWriter.toBytes(document, via, diagnostics), name, diagnostics);
      assertThat(withoutLayout(StbWriter.toBytes(converted, document.version(), diagnostics)))
          .isEqualTo(withoutLayout(bytes));
    }
  }

  private static byte[] bytesOf(String name) throws IOException {
    return Files.readAllBytes(SharedFiles.path("stb/models/" + name + ".stb"));
  }

  private static int count(byte[] bytes, String text) {
    return (int) Pattern.compile(text).matcher(withoutLayout(bytes)).results().count();
  }

  /** Byte for byte, but for the last line end and the two ways to write an empty element. */
  private static String withoutLayout(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1)
        .replaceAll("(<(\\w+) [^<>]*\")>\\s*</\\2>", "$1 />")
        .strip();
  }
}
