package org.honegumi.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.IntStream;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.Combination;
import org.honegumi.stb.Combinations;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbReader;
import org.honegumi.stb.StbVersion;
import org.honegumi.stb.StbWriter;
import org.honegumi.stb.Term;
import org.honegumi.stb.model.LiveLoadUse;
import org.honegumi.stb.model.MemberLoadKind;
import org.honegumi.stb.model.SoilClass;
import org.honegumi.stb.model.StbCalAreaLoad;
import org.honegumi.stb.model.StbCalColumnCondition;
import org.honegumi.stb.model.StbCalColumnConditionArr;
import org.honegumi.stb.model.StbCalGirderMemberLoadArr;
import org.honegumi.stb.model.StbCalLiveload;
import org.honegumi.stb.model.StbCalLoadCase;
import org.honegumi.stb.model.StbCalMemberLoad;
import org.honegumi.stb.model.StbCalNodePointLoadArr;
import org.honegumi.stb.model.StbCalNodeRestriction;
import org.honegumi.stb.model.StbCalNodeRestrictionArr;
import org.honegumi.stb.model.StbCalPointLoad;
import org.honegumi.stb.model.StbCalSeismicCondition;
import org.honegumi.stb.model.StbCalSeismicDirection;
import org.honegumi.stb.model.StbCalSlabAreaLoadArr;
import org.honegumi.stb.model.StbCalSlabFinishRC;
import org.honegumi.stb.model.StbCalSlabFinishRCArr;
import org.honegumi.stb.model.StbCalSlabLiveLoadArr;
import org.honegumi.stb.model.SupportFixity;
import org.honegumi.testing.SharedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Scripts on files from other programs. The expected ids are read off those files. */
class RealModelsTest {
  private static final String SAMPLE = Applied.text(Applied.resource("design.loads"));

  private static StbDocument read(String name) {
    return StbReader.read(SharedFiles.path("stb/models/" + name), new Diagnostics());
  }

  @Test
  void sampleScriptSetsItsConditions() {
    Applied applied = Applied.to(read("ss7-2.0.1-rc.stb"), SAMPLE);

    assertThat(applied.faults()).isEmpty();
    assertThat(applied.all(StbCalSeismicCondition.class))
        .extracting(StbCalSeismicCondition::getZone, StbCalSeismicCondition::getSoil)
        .containsExactly(tuple(0.9, SoilClass.CLASS2));
    assertThat(applied.all(StbCalSeismicDirection.class))
        .extracting(
            StbCalSeismicDirection::getIdLoadcase, StbCalSeismicDirection::getBaseshearCoefficient1)
        .containsExactly(tuple(1, 0.2), tuple(2, 0.2));
    assertThat(applied.placed(StbCalNodeRestrictionArr.class, StbCalNodeRestriction.class))
        .extracting(p -> p.definition().getEZ(), p -> p.definition().getRY(), p -> p.targetIds())
        .containsExactly(tuple(SupportFixity.FIX, SupportFixity.FREE, range(10, 18)));
    assertThat(applied.placed(StbCalSlabLiveLoadArr.class, StbCalLiveload.class))
        .extracting(p -> p.definition().getType(), p -> p.targetIds())
        .containsExactly(tuple(LiveLoadUse.OFFICES, List.of(73, 74, 75, 76, 77, 78, 79, 80, 89)));
    assertThat(applied.placed(StbCalSlabFinishRCArr.class, StbCalSlabFinishRC.class))
        .extracting(p -> p.definition().getWeight(), p -> p.targetIds())
        .containsExactly(tuple(0.0008, range(63, 89)));
  }

  @Test
  void sampleScriptPlacesItsLoads() {
    Applied applied = Applied.to(read("ss7-2.0.1-rc.stb"), SAMPLE);

    assertThat(applied.all(StbCalLoadCase.class))
        .extracting(StbCalLoadCase::getName, StbCalLoadCase::getDirection)
        .containsExactly(tuple("KX", 0), tuple("KY", 90), tuple("Plant", 0), tuple("Push", 0));
    assertThat(applied.placed(StbCalGirderMemberLoadArr.class, StbCalMemberLoad.class))
        .extracting(
            p -> p.definition().getType(),
            p -> p.definition().getP1(),
            p -> p.definition().getP2(),
            p -> p.targetIds())
        .containsExactly(
            tuple(MemberLoadKind.DISTRIBUTED_UNIFORM, 4.5, 0.0, List.of(22, 23, 28, 29, 34)),
            tuple(MemberLoadKind.CONCENTRATED, 20000.0, 1500.0, List.of(22, 23)));
    assertThat(applied.placed(StbCalSlabAreaLoadArr.class, StbCalAreaLoad.class))
        .extracting(p -> p.definition().getP1(), p -> p.targetIds())
        .containsExactly(tuple(0.0015, range(67, 72)));
    // Node 38, where a beam meets the girder, lies on X1 though the axis does not list it.
    assertThat(applied.placed(StbCalNodePointLoadArr.class, StbCalPointLoad.class))
        .extracting(p -> p.definition().getP1(), p -> p.targetIds())
        .containsExactly(tuple(100000.0, List.of(28, 31, 38)));
    assertThat(Combinations.read(applied.document(), new Diagnostics()))
        .containsExactly(
            new Combination(
                "Service", List.of(new Term("G", 1), new Term("P", 1), new Term("Plant", 1.2))));
  }

  @ParameterizedTest
  @EnumSource(names = {"V2_0_2", "V2_1_0"})
  void fileExportedWithTheScriptIsNotChangedByIt(StbVersion version) {
    StbDocument model = Applied.to(read("ss7-2.0.1-rc.stb"), SAMPLE).document();
    byte[] exported = StbWriter.toBytes(model, version, new Diagnostics());
    StbDocument reopened = StbReader.read(exported, "exported.stb", new Diagnostics());
    String before = new Applied(reopened, new Diagnostics()).xml();

    Applied again = Applied.to(reopened, SAMPLE);

    assertThat(again.faults()).isEmpty();
    assertThat(again.xml()).isEqualTo(before);
  }

  @Test
  void endConditionsOfTheFileSurvive() {
    Applied applied = Applied.to(read("ss7-2.0.1-rc.stb"), SAMPLE);

    assertThat(applied.targets(StbCalColumnConditionArr.class, StbCalColumnCondition.class))
        .containsExactly(List.of(5, 6, 13));
  }

  @Test
  void sectionsWithoutFloorsAreCalledByTheirStorey() {
    Applied applied =
        Applied.to(
            read("hoaryfox-2.0.2-steel.stb"),
            """
            case A {
              uniform 1 kN/m on girders named "1G1"
              uniform 1 kN/m on girders at story "1F"
            }
            """);

    // A floor has 3 rows of 6 girders and 7 rows of 2, and those of the lowest are all G1.
    var targets = applied.targets(StbCalGirderMemberLoadArr.class, StbCalMemberLoad.class);
    assertThat(targets.getFirst()).hasSize(32).isEqualTo(targets.getLast());
  }

  private static List<Integer> range(int first, int last) {
    return IntStream.rangeClosed(first, last).boxed().toList();
  }
}
