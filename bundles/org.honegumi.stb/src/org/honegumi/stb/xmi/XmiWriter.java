package org.honegumi.stb.xmi;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.honegumi.core.AtomicFiles;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.FileErrors;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.honegumi.core.Severity;
import org.honegumi.core.xml.XmlReader;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbVersion;
import org.honegumi.stb.StbWriter;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbPackage;
import org.honegumi.stb.version1.Originals;

/**
 * Writes the 2.1 model as XMI. What a file holds beside its model stays behind, and is reported.
 */
public final class XmiWriter {
  /** The file that an XMI file names as its metamodel, in its own folder. */
  public static final String METAMODEL_FILE = "honegumi-st-bridge-2.1.ecore";

  private static final Messages MESSAGES = Messages.of(XmiWriter.class);

  private XmiWriter() {}

  /** Writes the file whole or not at all. */
  public static void write(StbDocument document, Path file, Diagnostics diagnostics) {
    Originals.refuseToReplace(file, diagnostics);
    byte[] bytes = toBytes(document, diagnostics);
    try {
      AtomicFiles.write(file, out -> out.write(bytes));
    } catch (IOException failure) {
      throw diagnostics.fatal(FileErrors.unwritable(file, failure));
    }
  }

  public static byte[] toBytes(StbDocument document, Diagnostics diagnostics) {
    StBridge model = EcoreUtil.copy(document.root());
    reportLeftBehind(document, StbDocument.of(model, document.file()), diagnostics);
    Resource resource = new XMIResourceImpl(URI.createURI("model.xmi"));
    resource.getContents().add(model);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      resource.save(
          out,
          Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return withSchemaLocation(out.toString(StandardCharsets.UTF_8))
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Writes the metamodel, without which another tool cannot read the XMI files of a folder. */
  public static void writeMetamodel(Path file, Diagnostics diagnostics) {
    try (InputStream ecore = StbPackage.class.getResourceAsStream("model.ecore")) {
      AtomicFiles.write(file, ecore::transferTo);
    } catch (IOException failure) {
      throw diagnostics.fatal(FileErrors.unwritable(file, failure));
    }
  }

  /** EMF names no location for a package that is registered, as ours is. */
  private static String withSchemaLocation(String xmi) {
    String schemaInstance =
        xmi.contains(" xmlns:xsi=") ? "" : " xmlns:xsi=\"" + XMLResource.XSI_URI + "\"";
    return xmi.replaceFirst(
        " xmlns:stb=\"[^\"]*\"",
        "$0"
            + schemaInstance
            + " xsi:schemaLocation=\""
            + StbPackage.eNS_URI
            + " "
            + METAMODEL_FILE
            + "\"");
  }

  /** Saves both in the file's version, and lists what only the file's own document has. */
  private static void reportLeftBehind(
      StbDocument document, StbDocument bare, Diagnostics diagnostics) {
    Map<String, Integer> surplus = new TreeMap<>();
    count(document, document.version(), 1, surplus, diagnostics);
    count(bare, document.version(), -1, surplus, diagnostics);
    String listed =
        surplus.entrySet().stream()
            .filter(entry -> entry.getValue() > 0)
            .map(entry -> entry.getKey() + " ×" + entry.getValue())
            .collect(Collectors.joining(", "));
    if (!listed.isEmpty()) {
      diagnostics.add(
          MESSAGES.warning("stb.xmi-left-behind", Location.of(document.file()), listed));
    }
  }

  private static void count(
      StbDocument document,
      StbVersion version,
      int sign,
      Map<String, Integer> counts,
      Diagnostics diagnostics) {
    Diagnostics ofSaving = new Diagnostics();
    try {
      XmlReader.read(StbWriter.toBytes(document, version, ofSaving), document.file(), ofSaving)
          .root()
          .walk(
              element -> {
                counts.merge(element.name(), sign, Integer::sum);
                element.attributeNames().stream()
                    .filter(name -> !name.matches("xmlns.*|xsi:.*"))
                    .forEach(name -> counts.merge(element.name() + "@" + name, sign, Integer::sum));
              });
    } finally {
      ofSaving.of(Severity.ERROR).forEach(diagnostics::add);
    }
  }
}
