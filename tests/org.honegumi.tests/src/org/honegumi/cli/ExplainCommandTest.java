package org.honegumi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.honegumi.building.Sketch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The workings of a tower of one storey, and its options in a comparison. */
class ExplainCommandTest {
  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    model = Files.writeString(folder.resolve("tower.stb"), Sketch.tower(1).text());
  }

  @Test
  void aGirderShowsFormulaInputsAndResultWithTheScriptsLoads() throws IOException {
    Run run =
        Run.succeeding("explain", model, "girder", 1, "--loads", script("finish 1 kN/m2 on slabs"));

    // ba = 0.1·6 m. The trapezoid is (6 + 2)·2/2 = 8 m², of 3.6 + 1 kN/m² and of 1.8 kN/m².
    assertThat(run.out())
        .contains(
            "ba = 0.1·l", "l = 6000 mm", "→ ba = 600 mm", "A = 8 m²", "→ G = 36.8 kN, P = 14.4 kN");
  }

  @Test
  void aStoreyShowsItsShear() {
    // T = 0.02·4 m, and Q = 0.2·279.024 kN.
    assertThat(Run.succeeding("explain", model, "story", 1).out())
        .contains("→ T = 0.08 s", "Ci = Z·I·Rt·Ai·C0", "Q = 55.8048 kN");
  }

  @ParameterizedTest
  @CsvSource({"girder, 99, 1", "grider, 1, 1", "girder, G1, 2"})
  void anUnknownElementIsRefused(String kind, String id, int status) {
    Run run = Run.of("explain", model, kind, id);

    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(id).doesNotContain("Exception");
  }

  @Test
  void aChangedOptionIsADifferenceAndAnotherVersionIsNone() throws IOException {
    Path first = exported("a.stb", "2.1.0", "option snow_factor 1.5 on slabs");
    Path older = exported("b.stb", "2.0.2", "option snow_factor 1.5 on slabs");
    Run changed =
        Run.of("diff", first, exported("c.stb", "2.1.0", "option snow_factor 2.5 on slabs"));

    assertThat(changed.status()).isEqualTo(1);
    assertThat(changed.out()).contains("snow_factor", "1.5", "2.5");
    assertThat(Run.of("diff", first, older).out()).doesNotContain("snow_factor");
  }

  private Path exported(String name, String version, String text) throws IOException {
    Path file = folder.resolve(name);
    Run.succeeding("convert", model, "-o", file, "--to", version, "--loads", script(text));
    return file;
  }

  private Path script(String text) throws IOException {
    return Files.writeString(folder.resolve("tower.loads"), text);
  }
}
