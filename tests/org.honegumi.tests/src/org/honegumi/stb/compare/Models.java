package org.honegumi.stb.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbReader;
import org.honegumi.stb.StbVersion;
import org.honegumi.stb.StbWriter;

/** Reads and compares the texts of models. */
final class Models {
  private Models() {}

  static StbDocument read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  static StbDocument read(byte[] bytes) {
    return StbReader.read(bytes, "a.stb", new Diagnostics());
  }

  static StbDocument converted(StbDocument document, StbVersion version) {
    return read(StbWriter.toBytes(document, version, new Diagnostics()));
  }

  static List<String> differences(String before, String after) {
    return differences(read(before), read(after));
  }

  /** Each as {@code KIND label | change | change}, in English. */
  static List<String> differences(StbDocument before, StbDocument after) {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.ROOT);
    try {
      return Comparison.of(before, after).differences().stream()
          .map(
              one ->
                  one.kind()
                      + " "
                      + one.label()
                      + one.changes().stream()
                          .map(change -> " | " + change.text())
                          .collect(Collectors.joining()))
          .toList();
    } finally {
      Locale.setDefault(usual);
    }
  }

  /** Replaces each text by the one that follows it. */
  static String edited(String text, String... pairs) {
    String result = text;
    for (int i = 0; i < pairs.length; i += 2) {
      assertThat(result).contains(pairs[i]);
      result = result.replace(pairs[i], pairs[i + 1]);
    }
    return result;
  }
}
