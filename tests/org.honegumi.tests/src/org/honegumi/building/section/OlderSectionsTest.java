package org.honegumi.building.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.StbReader;
import org.honegumi.stb.model.StbSlab;
import org.honegumi.testing.SharedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sections of version 2.0.x keep their meaning through the conversion to 2.1. */
class OlderSectionsTest {
  /** These files give 150 mm for a floor, and 0 or 1 mm for one without concrete. */
  @ParameterizedTest
  @CsvSource({"ss7-2.0.1-steel.stb, 0", "ss7-2.0.2-steel-a.stb, 1"})
  void flatDecksOfRealFiles(String file, int withoutConcrete) {
    Sample sample =
        new Sample(StbReader.read(SharedFiles.path("stb/models/" + file), new Diagnostics()));
    List<SlabSection> slabs =
        sample.index.all(StbSlab.class).stream()
            .map(slab -> sample.sections.slab(slab).orElseThrow())
            .toList();
    assertThat(slabs.stream().map(slab -> Math.round(slab.weightPerArea() / 24e-6)))
        .containsOnly(150L, (long) withoutConcrete);
    assertThat(slabs).extracting(SlabSection::thickness).containsOnly(150.0, 0.0);
    assertThat(sample.codes()).contains("building.slab-thin");
  }

  @Test
  void haunchesCountFromTheirOwnEnds() {
    Sample sample =
        new Sample(
            "2.0.2",
            Sample.girder(
                "RC",
                "haunch_start='1200' kind_haunch_start='SLOPE' haunch_end='800' kind_haunch_end='DROP'",
                ""),
            """
            <StbSecBeam_RC id="1" name="G1"><StbSecFigureBeam_RC>
            <StbSecBeam_RC_Haunch pos="START" width="400" depth="1000"/>
            <StbSecBeam_RC_Haunch pos="CENTER" width="400" depth="600"/>
            <StbSecBeam_RC_Haunch pos="END" width="400" depth="900"/>
            </StbSecFigureBeam_RC></StbSecBeam_RC>
            """);
    assertThat(Sample.depths(sample.girder()))
        .containsExactly(
            "0-300:950",
            "300-600:850",
            "600-900:750",
            "900-1200:650",
            "1200-5200:600",
            "5200-6000:900");
  }
}
