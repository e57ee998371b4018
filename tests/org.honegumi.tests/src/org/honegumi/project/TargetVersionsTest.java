package org.honegumi.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.honegumi.testing.ProjectFiles;
import org.junit.jupiter.api.Test;

/** The headless tests must run on the libraries that the product ships. */
class TargetVersionsTest {
  private static final Pattern ARTIFACT =
      Pattern.compile("<artifactId>([^<]+)</artifactId>\\s*<version>([^<]+)</version>");

  @Test
  void testsUseTheVersionsOfTheTarget() throws IOException {
    Map<String, String> shipped = versions("releng/org.honegumi.target/honegumi.target");
    Map<String, String> tested = versions("tests/org.honegumi.tests/pom.xml");
    tested.keySet().retainAll(shipped.keySet());
    assertThat(tested).containsKey("org.eclipse.emf.ecore");
    assertThat(shipped).containsAllEntriesOf(tested);
  }

  private static Map<String, String> versions(String file) throws IOException {
    return ARTIFACT
        .matcher(Files.readString(ProjectFiles.path(file)))
        .results()
        .collect(Collectors.toMap(match -> match.group(1), match -> match.group(2)));
  }
}
