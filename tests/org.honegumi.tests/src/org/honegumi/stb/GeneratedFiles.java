package org.honegumi.stb;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.honegumi.core.xml.XmlDocument;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.core.xml.XmlStyle;
import org.honegumi.core.xml.XmlWriter;
import org.honegumi.stb.schema.RandomFiles;
import org.honegumi.testing.ProjectFiles;
import org.honegumi.testing.SharedFiles;

/** Valid files of every version, drawn by seed. */
final class GeneratedFiles {
  /** The versions that have an official schema. */
  static final List<StbVersion> VERSIONS =
      List.of(StbVersion.V2_0_1, StbVersion.V2_0_2, StbVersion.V2_1_0);

  private static final Map<StbVersion, RandomFiles> SOURCES = new EnumMap<>(StbVersion.class);

  private GeneratedFiles() {}

  /** Version 2.1.0 is drawn from our own schema, so it needs no {@code ../shared}. */
  static RandomFiles source(StbVersion version) {
    return SOURCES.computeIfAbsent(
        version,
        _ ->
            new RandomFiles(
                version == StbVersion.V2_1_0
                    ? ProjectFiles.path("models/schemas/stb/st-bridge.xsd")
                    : SharedFiles.path("stb/schemas/" + version.text() + ".xsd"),
                version.text()));
  }

  static XmlElement tree(StbVersion version, long seed) {
    // Neighbouring seeds give Random nearly the same first numbers.
    return source(version).tree(new SplittableRandom(seed).nextLong());
  }

  static Sample sample(StbVersion version, long seed) {
    return sampleOf(tree(version, seed));
  }

  static Sample sampleOf(XmlElement tree) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      XmlWriter.write(new XmlDocument(tree, XmlStyle.NEW), bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return new Sample(bytes.toString(StandardCharsets.UTF_8));
  }
}
