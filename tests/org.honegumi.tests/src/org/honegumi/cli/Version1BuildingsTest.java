package org.honegumi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.honegumi.testing.SharedFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The buildings that Asin wrote in ST-Bridge 1.3. */
class Version1BuildingsTest {
  /**
   * The areas are those of the first storey's slabs, in m². The least weight in kN/m² is the slab's
   * own (100, 2 and 150 mm) and 0.8 of live load; the greatest is usual for the kind of building.
   */
  @ParameterizedTest
  @CsvSource({"braced, 369, 3.2, 8", "mixed, 979, 0.85, 3", "rc, 577, 4.4, 16"})
  void analysesAsItComes(
      String name, double area, double lightest, double heaviest, @TempDir Path folder)
      throws IOException {
    Path model = SharedFiles.path("stb/models/asin-1.3-" + name + ".stb");
    Run run = Run.succeeding("analyze", model, "--out", folder);
    // The braced hall has posts on beams 4 m up, whose nodes the file lists under the ground floor.
    assertThat(run.err()).doesNotContain("building.support-above-base");
    List<CSVRecord> stories = Run.table(folder, "stories");
    assertThat(Run.number(stories.getFirst(), "weight") / 1000 / area)
        .isBetween(lightest, heaviest);
    assertThat(stories).allMatch(row -> Run.number(row, "drift") < 1 / 100.0);
  }
}
