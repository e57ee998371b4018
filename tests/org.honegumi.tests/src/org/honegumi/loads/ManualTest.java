package org.honegumi.loads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbReader;
import org.honegumi.testing.ProjectFiles;
import org.junit.jupiter.api.Test;

/** Keeps docs/load-language.md true. */
class ManualTest {
  private static final String MANUAL = Applied.text(ProjectFiles.path("docs/load-language.md"));

  @Test
  void everyExampleCompilesWithoutAWarning() {
    StbDocument office =
        StbReader.read(ProjectFiles.path("models/examples/office/office.stb"), new Diagnostics());
    List<String> examples = find("(?s)```loads\\R(.*?)```", MANUAL);

    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      assertThat(Applied.to(office.copy(), example).faults()).as(example).isEmpty();
    }
  }

  private static List<String> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
