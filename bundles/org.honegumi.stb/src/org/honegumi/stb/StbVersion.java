package org.honegumi.stb;

import java.util.Arrays;
import java.util.Optional;
import org.honegumi.stb.versions.Dialect;

/** The versions of ST-Bridge that can be read and written. */
public enum StbVersion {
  V2_0_0("2.0.0", Dialect.V2_0_1),
  V2_0_1("2.0.1", Dialect.V2_0_1),
  V2_0_2("2.0.2", Dialect.V2_0_2),
  V2_1_0("2.1.0", Dialect.V2_1_0);

  private final String text;
  private final Dialect dialect;

  StbVersion(String text, Dialect dialect) {
    this.text = text;
    this.dialect = dialect;
  }

  public static Optional<StbVersion> parse(String text) {
    return Arrays.stream(values()).filter(version -> version.text.equals(text.strip())).findFirst();
  }

  /** As a file's {@code version} attribute has it. */
  public String text() {
    return text;
  }

  Dialect dialect() {
    return dialect;
  }
}
