package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.honegumi.stb.compare.Comparison;

/** The comparison on generated files, which use elements that no real file at hand does. */
class GeneratedComparisonTest {
  private static List<String> differences(Sample before, Sample after) {
    return Comparison.of(before.read(), after.read()).differences().stream()
        .map(difference -> difference.kind() + " " + difference.label() + difference.changes())
        .toList();
  }

  @Provide
  Arbitrary<StbVersion> versions() {
    return Arbitraries.of(GeneratedFiles.VERSIONS);
  }

  @Property(tries = 30, seed = "34", shrinking = ShrinkingMode.OFF)
  void fileEqualsItsConversion(
      @ForAll long seed, @ForAll("versions") StbVersion own, @ForAll("versions") StbVersion other) {
    Sample file = GeneratedFiles.sample(own, seed);
    assertThat(differences(file, file.as(other))).isEmpty();
  }
}
