package org.honegumi.stb;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.honegumi.core.AtomicFiles;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.FileErrors;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.honegumi.core.xml.XmlDocument;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.core.xml.XmlWriter;
import org.honegumi.stb.binding.Unbinder;
import org.honegumi.stb.version1.Originals;
import org.honegumi.stb.version1.PartialBars;

/**
 * Writes a document in any version, in the encoding that it came in. What the version has no place
 * for travels in {@code StbExtensions}, and is reported.
 */
public final class StbWriter {
  private static final Messages MESSAGES = Messages.of(StbWriter.class);

  private StbWriter() {}

  /** Writes the file whole or not at all, and never over a file of version 1.x. */
  public static void write(
      StbDocument document, Path file, StbVersion version, Diagnostics diagnostics) {
    Originals.refuseToReplace(file, diagnostics);
    XmlDocument xml = toFile(document, version, diagnostics);
    try {
      AtomicFiles.write(file, out -> XmlWriter.write(xml, out));
    } catch (IOException failure) {
      throw diagnostics.fatal(FileErrors.unwritable(file, failure));
    }
  }

  public static byte[] toBytes(StbDocument document, StbVersion version, Diagnostics diagnostics) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      XmlWriter.write(toFile(document, version, diagnostics), out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return out.toByteArray();
  }

  /**
   * Whether {@link #write} would refuse a path as a 1.x file. False if nothing can be read there.
   */
  public static boolean holdsVersion1(Path file) {
    try {
      return Originals.isVersion1(file);
    } catch (IOException _) {
      return false;
    }
  }

  /**
   * The tree that would be written, but with incomplete bars in place. It is the caller's to
   * change.
   */
  public static XmlDocument toXml(
      StbDocument document, StbVersion version, Diagnostics diagnostics) {
    return lowered(unbound(document, diagnostics), document, version, diagnostics);
  }

  private static XmlDocument toFile(
      StbDocument document, StbVersion version, Diagnostics diagnostics) {
    return lowered(
        PartialBars.stow(unbound(document, diagnostics), document.file(), diagnostics),
        document,
        version,
        diagnostics);
  }

  private static XmlElement unbound(StbDocument document, Diagnostics diagnostics) {
    Unbinder unbinder =
        new Unbinder(
            document.sources(),
            (object, attribute) -> {
              Location at = document.locate(object);
              throw diagnostics.fatal(
                  MESSAGES.error(
                      "stb.unwritable-value", at, at.element(), StbNames.xmlName(attribute)));
            });
    return unbinder.unbind(document.root());
  }

  private static XmlDocument lowered(
      XmlElement newest, StbDocument document, StbVersion version, Diagnostics diagnostics) {
    XmlElement tree =
        document
            .history()
            .lower(newest, version.dialect(), version.text(), document.file(), diagnostics);
    return document.envelope().close(tree, version);
  }
}
