package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.Arrangements.Assignment;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbCalNodeRestriction;
import org.honegumi.stb.model.StbCalNodeRestrictionArr;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbPackage;
import org.junit.jupiter.api.Test;

/** The helpers through which a script adds to a model. */
class ArrangementsTest {
  @Test
  void arrangementsReadBackInTheirOrder() {
    StBridge root = Sample.BEAM.read().root();
    StbCalNodeRestriction support = StbFactory.eINSTANCE.createStbCalNodeRestriction();
    support.setId(4);
    Containers.add(root, support);
    Arrangements.add(root, StbPackage.eINSTANCE.getStbCalNodeRestrictionArr(), 4, List.of(2, 1));
    Arrangements.add(root, StbPackage.eINSTANCE.getStbCalNodeRestrictionArr(), 4, List.of(1));
    assertThat(
            Arrangements.read(
                root,
                StbCalNodeRestrictionArr.class,
                StbCalNodeRestriction.class,
                StbIndex.of(root)))
        .containsExactly(
            new Assignment<>(support, List.of(2, 1)), new Assignment<>(support, List.of(1)));
  }

  @Test
  void anElementWithManyHomesIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Containers.add(Sample.BEAM.read().root(), StbFactory.eINSTANCE.createStbNodeId()));
  }

  @Test
  void combinationsReplaceTheOldAndLeaveNothingBehind() {
    StbDocument document = Sample.BEAM.read();
    Combinations.write(document.root(), List.of(new Combination("A", List.of(new Term("G", 1.5)))));
    StbDocument damaged =
        Sample.saved(document, StbVersion.V2_1_0).with("\"1.5\"", "\"1,5\"").read();
    Diagnostics diagnostics = new Diagnostics();
    assertThat(Combinations.read(damaged, diagnostics)).isEmpty();
    assertThat(diagnostics.all())
        .extracting(Diagnostic::code)
        .containsExactly("stb.bad-combination");

    Combinations.write(document.root(), List.of());
    assertThat(Sample.saved(document, StbVersion.V2_1_0)).isEqualTo(Sample.BEAM);
  }
}
