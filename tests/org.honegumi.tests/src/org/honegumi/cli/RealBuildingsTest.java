package org.honegumi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.honegumi.testing.SharedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The main job on the files that commercial programs wrote. */
class RealBuildingsTest {
  @TempDir Path folder;

  /** The plan area is that of the second floor, in m²; the weights are in kN/m². */
  @ParameterizedTest
  @CsvSource({
    "ss7-2.0.1-rc, 153, 9, 18",
    "ss7-2.0.1-steel, 245.76, 4, 9",
    "ss7-2.0.2-steel-a, 245.76, 4, 9",
    "ss7-2.0.2-steel-b, 245.76, 4, 9",
    "hoaryfox-2.0.2-steel, 311.04, 1, 3"
  })
  void analysesAsItComes(String name, double area, double lightest, double heaviest)
      throws IOException {
    Run.succeeding("analyze", model(name), "--out", folder);
    for (JsonElement result : Run.summary(folder).getAsJsonArray("cases")) {
      JsonArray applied = result.getAsJsonObject().getAsJsonArray("applied");
      JsonArray reaction = result.getAsJsonObject().getAsJsonArray("reaction");
      for (int i = 0; i < 6; i++) {
        // A hundredth of a newton, on a lever of 10 m.
        assertThat(applied.get(i).getAsDouble() + reaction.get(i).getAsDouble())
            .isCloseTo(0, within(i < 3 ? 1e-2 : 1e2));
      }
    }
    List<CSVRecord> stories = Run.table(folder, "stories");
    assertThat(Run.number(stories.getFirst(), "weight") / 1000 / area)
        .isBetween(lightest, heaviest);
    assertThat(stories).allMatch(row -> Run.number(row, "drift") < 1 / 200.0);
    assertThat(Run.table(folder, "displacements"))
        .allMatch(row -> Math.abs(Run.number(row, "uz")) < 25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ss7-2.0.1-rc", "ss7-2.0.2-steel-b", "hoaryfox-2.0.2-steel"})
  void exportInItsOwnVersionSolvesTheSame(String name) {
    Path exported = folder.resolve("exported.stb");
    Run.succeeding("analyze", model(name), "--out", folder.resolve("first"));
    Run.succeeding("convert", model(name), "-o", exported, "--analysis-model");
    Run again = Run.succeeding("analyze", exported, "--out", folder.resolve("again"));
    assertThat(again.err()).contains("[workflow.own-model]").doesNotContain("model-stale");
    assertThat(folder.resolve("again/displacements.csv"))
        .hasSameBinaryContentAs(folder.resolve("first/displacements.csv"));
  }

  @Test
  void designScriptRunsAsWritten() throws IOException {
    String design = Files.readString(SharedFiles.path("DESIGN.md"));
    String text =
        design.substring(design.indexOf("    // Office use"), design.indexOf("A selector"));
    Path script = Files.writeString(folder.resolve("office.loads"), text);
    Run.succeeding("analyze", model("ss7-2.0.1-rc"), "--loads", script, "--out", folder);

    // Five girders RG1 of 6 m, two roof girders on Y1, and three roof bays of 36 m².
    assertThat(reaction("Plant", "fz"))
        .isCloseTo(30 * 4500 + 2 * 20_000 + 108 * 1500, within(1e-3));
    assertThat(reaction("Service", "fz"))
        .isCloseTo(reaction("G+P", "fz") + 1.2 * 337_000, within(1e-3));
    // Two columns and the end of one beam stand on X1 at the roof.
    assertThat(reaction("Push", "fx")).isCloseTo(-300_000, within(1e-3));
    assertThat(Run.number(Run.table(folder, "stories").getFirst(), "Ci"))
        .isCloseTo(0.9 * 0.2, within(1e-12));
  }

  private double reaction(String caseName, String column) throws IOException {
    return Run.table(folder, "reactions").stream()
        .filter(row -> row.get("case").equals(caseName))
        .mapToDouble(row -> Run.number(row, column))
        .sum();
  }

  private static Path model(String name) {
    return SharedFiles.path("stb/models/" + name + ".stb");
  }
}
