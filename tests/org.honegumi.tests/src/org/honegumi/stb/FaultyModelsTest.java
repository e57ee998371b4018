package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Severity;
import org.honegumi.stb.checks.Subjects;
import org.honegumi.workflow.Workflow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However broken a model is, the whole validation ends, and leads back to the model. */
class FaultyModelsTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void everyErrorHasALineAndAnObject(long seed) {
    Random random = new Random(seed);
    StbDocument generated =
        GeneratedFiles.sampleOf(
                Bending.withBreaches(GeneratedFiles.tree(StbVersion.V2_1_0, seed), random))
            .read();
    StbDocument edited = Sample.BAY.read();
    RandomEdits.make(edited.root(), random);
    for (StbDocument document : List.of(generated, edited)) {
      Diagnostics diagnostics = new Diagnostics();
      Subjects subjects = Workflow.validate(document, diagnostics);
      assertThat(diagnostics.of(Severity.ERROR))
          .filteredOn(error -> !error.code().equals("stb.repeated-element"))
          .allMatch(error -> error.location().line() > 0 && !subjects.of(error).isEmpty());
    }
  }
}
