package org.honegumi.building.stiffness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.honegumi.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkResultsTest {
  @Test
  void aLinksForcesAreNotListedAsItsGirders(@TempDir Path folder) throws IOException {
    Path model = folder.resolve("bracket.stb");
    Files.writeString(model, Rig.bracket("offset_start_Y='1000' offset_end_Y='1000'").text());
    PrintWriter quiet = new PrintWriter(Writer.nullWriter());
    assertThat(Main.run(quiet, quiet, "analyze", model.toString(), "--out", folder.toString()))
        .isZero();
    // The cantilever's weight acts on its axis, so only the link at its root is twisted.
    assertThat(Files.readAllLines(folder.resolve("member-forces.csv")))
        .filteredOn(row -> row.startsWith("G,StbGirder,"))
        .isNotEmpty()
        .allSatisfy(
            row -> assertThat(Double.parseDouble(row.split(",")[8])).isCloseTo(0, within(1.0)));
  }
}
