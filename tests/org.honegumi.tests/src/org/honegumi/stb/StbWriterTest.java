package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.honegumi.stb.Sample.BAY;
import static org.honegumi.stb.Sample.BEAM;
import static org.honegumi.stb.StbVersion.V2_0_1;
import static org.honegumi.stb.StbVersion.V2_0_2;
import static org.honegumi.stb.StbVersion.V2_1_0;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.Severity;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbOpenArrangement;
import org.honegumi.stb.model.StbSecBeamStraight;
import org.honegumi.stb.model.StbSecColumnRect;
import org.honegumi.stb.model.StbSecSteelBeamStraight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.xml.sax.SAXException;

/** Saving loses nothing, adds nothing, and changes only what was edited. */
class StbWriterTest {
  @ParameterizedTest
  @EnumSource
  void aFileComesBackUnchangedFromAnyVersion(StbVersion via) {
    assertThat(BAY.as(via).as(V2_0_2)).isEqualTo(BAY);
    assertThat(BEAM.as(via).as(V2_1_0)).isEqualTo(BEAM);
  }

  @ParameterizedTest
  @EnumSource
  void theModelIsTheSameInAnyVersion(StbVersion version) {
    for (Sample sample : List.of(BAY, BEAM)) {
      Sample converted = sample.as(version);
      assertThat(converted.read().version()).isEqualTo(version);
      assertThat(EcoreUtil.equals(converted.read().root(), sample.read().root())).isTrue();
      assertThat(converted.problems()).isEmpty();
      assertThat(converted.as(version)).isEqualTo(converted);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"V2_0_1", "V2_0_2", "V2_1_0"})
  void theOfficialSchemaAcceptsWhatWeWrite(StbVersion version) throws IOException, SAXException {
    for (Sample sample : List.of(BAY, BEAM)) {
      StbDocument document = sample.read();
      Combinations.write(document.root(), List.of(new Combination("A", List.of(new Term("G", 1)))));
      assertThat(OfficialSchemas.breaches(Sample.saved(document, version).text(), version))
          .isEmpty();
    }
  }

  @Test
  void whatTheSchemaDoesNotKnowStays() {
    Sample odd =
        BAY.with(
                "<StbNode id=\"2\" X=\"6000.0\"",
                "<StbNode tag=\"a&amp;b&#10;\" id=\"2\" X=\" 6E3\"")
            .with("    </StbNodes>", "      <Memo by=\"A\">text</Memo>\n    </StbNodes>")
            .with("isFoundation=\"false\"", "isFoundation=\"FALSE\" rotate=\"\"")
            .with("Haunch pos=\"END\"", "Haunch note=\"x\" pos=\"end\"")
            .with("width_Y=\"700\"", "width_Y=\"7oo\"");
    assertThat(odd.as(V2_0_2)).isEqualTo(odd);
    assertThat(odd.as(V2_1_0).as(V2_0_2)).isEqualTo(odd);
  }

  @Test
  void anEditChangesItsValueAlone() {
    assertEdit(
        i -> i.all(StbSecColumnRect.class).getFirst().setWidthX(650.5),
        "width_X=\"600\"",
        "width_X=\"650.5\"");
    assertEdit(
        i ->
            i.all(StbGirder.class)
                .getFirst()
                .getStbGirderConcreteSwitch()
                .getLast()
                .setDistance(4000),
        "haunch_end=\"1200.0\"",
        "haunch_end=\"1400\"");
    assertEdit(
        i -> i.all(StbSecSteelBeamStraight.class).getFirst().setShape("H700"),
        "X1端\" shape=\"H600\"",
        "X1端\" shape=\"H700\"");
    assertEdit(
        i -> i.all(StbOpenArrangement.class).getLast().setPositionX(3100),
        "position_X=\"3000\"",
        "position_X=\"3100\"");
  }

  @Test
  void aMemberWithANewIdKeepsWhatOnlyItsVersionHas() {
    assertEdit(
        i -> i.all(StbGirder.class).getFirst().setId(9),
        "<StbGirder id=\"1\"",
        "<StbGirder id=\"9\"");
  }

  @Test
  void aDeletedMemberTakesItsLineWithIt() {
    StbDocument document = BAY.with("        <!-- Haunched at both ends -->\n", "").read();
    EcoreUtil.remove(StbIndex.of(document.root()).all(StbGirder.class).getFirst());
    assertThat(Sample.saved(document, V2_0_2))
        .isEqualTo(BAY.withSpan("<!-- Haunched", "haunch_end=\"1200.0\" />\n        ", ""));
  }

  @Test
  void anEditThatTheVersionCannotSayIsCarriedAndReported() {
    StbDocument document = BAY.read();
    StbIndex.of(document.root()).all(StbSecBeamStraight.class).getFirst().setDepth(650);
    Diagnostics diagnostics = new Diagnostics();
    byte[] saved = StbWriter.toBytes(document, V2_0_2, diagnostics);
    assertThat(diagnostics.all()).extracting(Diagnostic::code).containsExactly("stb.carried");
    assertThat(EcoreUtil.equals(StbReader.read(saved, "b", diagnostics).root(), document.root()))
        .isTrue();
  }

  @Test
  void loadsAndAnAnalysisModelSurviveInVersion201() {
    StbDocument document = BEAM.as(V2_0_1).read();
    StBridge donor = BAY.read().root();
    document.root().setStbCalData(donor.getStbCalData());
    document.root().setStbAnaModels(donor.getStbAnaModels());
    List<Combination> combinations =
        List.of(new Combination("短期", List.of(new Term("G", 1), new Term("KX", -1.2))));
    Combinations.write(document.root(), combinations);

    Diagnostics diagnostics = new Diagnostics();
    StbDocument again =
        StbReader.read(StbWriter.toBytes(document, V2_0_1, diagnostics), "b", diagnostics);
    assertThat(EcoreUtil.equals(again.root(), document.root())).isTrue();
    assertThat(Combinations.read(again, diagnostics)).isEqualTo(combinations);
    assertThat(diagnostics.all()).extracting(Diagnostic::code).contains("stb.carried-loads");
  }

  @Test
  void anotherProgramsEditOutranksWhatWasKept() {
    Sample kept = BEAM.with("end_depth=\"700\"", "end_depth=\"750\"").as(V2_0_2);
    Sample edited =
        kept.with(
            "pos=\"CENTER\" width=\"400\" depth=\"700\"",
            "pos=\"CENTER\" width=\"400\" depth=\"600\"");
    assertThat(edited.as(V2_1_0).text()).contains("end_depth=\"600\"");
    edited.onlyProblem(Severity.WARNING, "stb.kept-stale", "<StbSecBeam_RC_Haunch");
  }

  @Test
  void aDamagedExtensionIsReportedAndLeftAlone() {
    Sample damaged = BEAM.as(V2_0_2).with("key=\"path\"", "key=\"way\"");
    damaged.onlyProblem(Severity.WARNING, "stb.kept-damaged", "<StbExtension ");
    assertThat(damaged.as(V2_0_2)).isEqualTo(damaged);
  }

  @Test
  void doublesReadBackBitForBit() {
    double[] values =
        DoubleStream.concat(
                DoubleStream.of(
                    1.2e10, 2.4e-7, 0.1 + 0.2, -0.0, Double.MIN_VALUE, Double.MAX_VALUE),
                new Random(1)
                    .longs(500)
                    .mapToDouble(Double::longBitsToDouble)
                    .filter(Double::isFinite))
            .toArray();
    StBridge root = StbFactory.eINSTANCE.createStBridge();
    for (double value : values) {
      StbNode node = StbFactory.eINSTANCE.createStbNode();
      node.setX(value);
      Containers.add(root, node);
    }
    Sample saved = Sample.saved(StbDocument.of(root, "new.stb"), V2_1_0);
    assertThat(saved.text()).contains("X=\"12000000000\"", "X=\"0.00000024\"", "xmlns=");
    assertThat(StbIndex.of(saved.read().root()).all(StbNode.class))
        .extracting(node -> Double.doubleToLongBits(node.getX()))
        .isEqualTo(DoubleStream.of(values).mapToObj(Double::doubleToLongBits).toList());
  }

  @Test
  void aFailedSaveLeavesTheOldFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.stb"), "old");
    StbDocument document = BEAM.read();
    assertThatThrownBy(
            () -> StbWriter.write(document, folder.resolve("no/a.stb"), V2_1_0, new Diagnostics()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageEndingWith("[file.unwritable]");
    StbIndex.of(document.root()).all(StbNode.class).getFirst().setX(Double.NaN);
    assertThatThrownBy(() -> StbWriter.write(document, file, V2_1_0, new Diagnostics()))
        .hasMessageEndingWith("[stb.unwritable-value]");
    assertThat(file).hasContent("old");
  }

  private static void assertEdit(Consumer<StbIndex> edit, String before, String after) {
    StbDocument document = BAY.read().copy();
    edit.accept(StbIndex.of(document.root()));
    assertThat(Sample.saved(document, V2_0_2).text()).isEqualTo(BAY.with(before, after).text());
  }
}
