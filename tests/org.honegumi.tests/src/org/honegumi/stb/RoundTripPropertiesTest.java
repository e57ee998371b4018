package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.testing.SharedFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.SAXException;

/** What must hold for any file. A failure's report gives the seed that makes its file. */
@PropertyDefaults(tries = 24, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class RoundTripPropertiesTest {
  /** Files of 2.0.x are drawn from the official schemas. */
  @Provide
  Arbitrary<StbVersion> versions() {
    return Arbitraries.of(
        SharedFiles.arePresent() ? GeneratedFiles.VERSIONS : List.of(StbVersion.V2_1_0));
  }

  static Stream<Arguments> versionsAndSeeds() {
    return GeneratedFiles.VERSIONS.stream()
        .flatMap(
            version -> LongStream.range(300, 308).mapToObj(seed -> Arguments.of(version, seed)));
  }

  @Property(seed = "301")
  void aFileComesBackFromEveryVersion(@ForAll("versions") StbVersion version, @ForAll long seed) {
    assertComesBack(GeneratedFiles.sample(version, seed), version);
  }

  @Property(seed = "302")
  void aFileWithBreachesComesBackToo(@ForAll("versions") StbVersion version, @ForAll long seed) {
    XmlElement bent = Bending.withBreaches(GeneratedFiles.tree(version, seed), new Random(seed));
    Sample file = GeneratedFiles.sampleOf(bent);
    assertComesBack(file, version);
    assertThat(file.problems()).allMatch(problem -> problem.location().line() > 0);
  }

  /** Not a property, since jqwik cannot skip one where the official schemas are absent. */
  @ParameterizedTest
  @MethodSource("versionsAndSeeds")
  void aValidFileConvertsToAValidOne(StbVersion version, long seed)
      throws IOException, SAXException {
    Sample file = GeneratedFiles.sample(version, seed);
    assertThat(OfficialSchemas.breaches(file.text(), version)).isEmpty();
    assertThat(file.problems()).noneMatch(problem -> problem.code().equals("stb.element-order"));
    for (StbVersion target : List.of(StbVersion.V2_0_2, StbVersion.V2_1_0)) {
      assertThat(OfficialSchemas.breaches(file.as(target).text(), target)).isEmpty();
    }
  }

  @Property(seed = "304")
  void anEditedModelIsWhatItsFileReadsAs(
      @ForAll("versions") StbVersion version, @ForAll long seed) {
    StbDocument document = GeneratedFiles.sample(version, seed).read();
    RandomEdits.make(document.root(), new Random(seed));
    for (StbVersion target : GeneratedFiles.VERSIONS) {
      assertSameModel(Sample.saved(document, target).read(), document);
    }
  }

  @Property(seed = "305")
  void spellingAndEncodingChangeNothing(@ForAll("versions") StbVersion version, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    XmlElement respelt =
        Bending.respelt(GeneratedFiles.tree(version, seed), GeneratedFiles.source(version), random);
    String encoding = List.of("UTF-8", "UTF-16", "Shift_JIS").get(random.nextInt(3));
    String text =
        GeneratedFiles.sampleOf(respelt)
            .text()
            .replaceFirst("(?i)UTF-8", encoding)
            .replace("𠮷", "&#x20BB7;")
            .replaceAll("\r?\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
    byte[] bytes = text.getBytes(Charset.forName(encoding.replace("Shift_JIS", "windows-31j")));
    assertSameModel(
        StbReader.read(bytes, "a.stb", new Diagnostics()),
        GeneratedFiles.sample(version, seed).read());
  }

  private static void assertComesBack(Sample file, StbVersion version) {
    StbDocument document = file.read();
    for (StbVersion via : GeneratedFiles.VERSIONS) {
      assertSameText(Sample.saved(document, via).as(version).text(), file.text());
    }
  }

  private static void assertSameModel(StbDocument actual, StbDocument expected) {
    assertSameText(Models.described(actual.root()), Models.described(expected.root()));
  }

  /** Shows the first lines that differ, and not two whole files. */
  private static void assertSameText(String actual, String expected) {
    int at = Arrays.mismatch(actual.toCharArray(), expected.toCharArray());
    if (at >= 0) {
      assertThat(around(actual, at)).isEqualTo(around(expected, at));
    }
  }

  private static String around(String text, int at) {
    return text.substring(Math.max(0, at - 300), Math.min(text.length(), at + 300));
  }
}
