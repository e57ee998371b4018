package org.honegumi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.honegumi.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private static final Path OFFICE = ProjectFiles.path("models/examples/office/office.stb");
  private static final Path LOADS = ProjectFiles.path("models/examples/office/office.loads");

  @TempDir Path folder;

  @Test
  void analyzeWritesTheTablesOfTheContract() throws IOException {
    Path out = folder.resolve("結果 1");
    Run run = Run.succeeding("analyze", OFFICE, "--loads", LOADS, "--out", out);
    Map.of(
            "displacements", "case,node,ux,uy,uz,rx,ry,rz",
            "reactions", "case,node,fx,fy,fz,mx,my,mz",
            "member-forces", "case,kind,element,member,position,N,Qy,Qz,T,My,Mz",
            "stiffness", "kind,member,E,G,A,Ay,Az,Iy,Iz,J,zone_start,zone_end",
            "stories", "case,story,weight,Ai,Ci,shear,drift,Rs,Re")
        .forEach(
            (name, columns) ->
                assertThat(out.resolve(name + ".csv"))
                    .content(StandardCharsets.UTF_8)
                    .startsWith("\uFEFF" + columns));
    JsonObject summary = Run.summary(out);
    assertThat(summary.keySet())
        .contains("format", "equations", "seconds", "cases", "assumptions", "warnings");
    assertThat(summary.get("format").getAsInt()).isEqualTo(1);
    assertThat(summary.get("kernel").getAsString()).startsWith("vector");
    assertThat(summary.getAsJsonObject("seconds").keySet())
        .containsExactly("read", "build", "order", "factor", "solve", "write");
    assertThat(run.out()).contains("Assumed: ");
    assertThat(Run.table(out, "stories"))
        .hasSize(10)
        .allSatisfy(row -> assertThat(Run.number(row, "drift")).isBetween(1 / 1000.0, 1 / 200.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.1.0", "2.0.2"})
  void exportedAnalysisModelGivesTheSameDisplacements(String version) throws IOException {
    Path exported = folder.resolve("exported.stb");
    Run.succeeding("analyze", OFFICE, "--loads", LOADS, "--out", folder.resolve("first"));
    Run.succeeding(
        "convert", OFFICE, "-o", exported, "--to", version, "--loads", LOADS, "--analysis-model");
    Run again = Run.succeeding("analyze", exported, "--out", folder.resolve("again"));
    assertThat(again.err()).contains("[workflow.own-model]").doesNotContain("model-stale");
    Run.succeeding("analyze", exported, "--rebuild", "--out", folder.resolve("rebuilt"));
    assertThat(folder.resolve("first/displacements.csv"))
        .hasSameBinaryContentAs(folder.resolve("again/displacements.csv"))
        .hasSameBinaryContentAs(folder.resolve("rebuilt/displacements.csv"));
  }

  @Test
  void editAfterExportMakesTheAnalysisModelStale() throws IOException {
    Path exported = folder.resolve("exported.stb");
    Run.succeeding("convert", OFFICE, "-o", exported, "--analysis-model");
    Run.succeeding("analyze", exported, "--out", folder);
    String displacements = Files.readString(folder.resolve("displacements.csv"));

    Files.writeString(exported, Files.readString(exported).replace("FC24", "FC36"));
    Run run = Run.succeeding("analyze", exported, "--out", folder);
    assertThat(run.err()).contains("[workflow.model-stale]");
    assertThat(Files.readString(folder.resolve("displacements.csv"))).isEqualTo(displacements);
    assertThat(folder.resolve("stories.csv")).as("a table of the earlier run").doesNotExist();
  }

  @Test
  void examplesCheckClean() {
    assertThat(Run.succeeding("check", OFFICE, LOADS).err()).isEmpty();
  }

  @Test
  void checkGoesOnToTheNextFileAndNamesFileLineAndCause() throws IOException {
    Path script = folder.resolve("bad.loads");
    Files.copy(OFFICE, folder.resolve("a.stb"));
    Files.writeString(script, "model \"a.stb\"\nlive OFFICES on slabs at story \"9FL\"\n");
    Run run = Run.of("check", folder.resolve("missing.stb"), script);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err().lines())
        .hasSize(2)
        .allMatch(line -> line.matches(".+:\\d+: error: .+ \\[[a-z.-]+]"))
        .anyMatch(line -> line.contains("missing.stb") && line.contains("no such file"))
        .anyMatch(line -> line.startsWith(script + ":2: ") && line.contains("9FL"));
  }

  @Test
  void faultyScriptWritesNoResults() throws IOException {
    Path script = Files.writeString(folder.resolve("bad.loads"), "finish 1 kN on slabs\n");
    Run run = Run.of("analyze", OFFICE, "--loads", script, "--out", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void fileInPlaceOfTheResultFolderIsAnError() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "mine");
    Run run = Run.of("analyze", OFFICE, "--out", file);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("[file.unwritable]");
    assertThat(file).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"analyze a.stb", "frobnicate", "check", "convert a.stb -o b.stb --to 1.4"})
  void wrongUsageEndsWithTwo(String arguments) {
    Run run = Run.of((Object[]) arguments.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Usage: honegumi");
  }
}
