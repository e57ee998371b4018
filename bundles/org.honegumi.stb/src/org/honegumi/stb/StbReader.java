package org.honegumi.stb;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.text.TextDecoder;
import org.honegumi.core.xml.XmlDocument;
import org.honegumi.core.xml.XmlReader;
import org.honegumi.stb.binding.Binder;
import org.honegumi.stb.binding.Binder.Bound;
import org.honegumi.stb.versions.History;

/**
 * Reads ST-Bridge 2.0.0 to 2.1. It throws only when nothing can be read; a bad value is an error
 * among the diagnostics, so run {@link ModelChecks} and stop on errors before using the numbers.
 */
public final class StbReader {
  private StbReader() {}

  public static StbDocument read(Path file, Diagnostics diagnostics) {
    return read(TextDecoder.readBytes(file, diagnostics), file.toString(), diagnostics);
  }

  public static StbDocument read(byte[] bytes, String file, Diagnostics diagnostics) {
    XmlDocument xml = XmlReader.read(bytes, file, diagnostics);
    Envelope envelope = Envelope.open(xml, file, diagnostics);
    History.Raised raised = History.raise(xml.root(), envelope.version().dialect(), file);
    Bound bound = Binder.bind(raised.tree(), file);
    List<Diagnostic> findings =
        Stream.concat(raised.findings().stream(), bound.findings().stream()).toList();
    findings.forEach(diagnostics::add);
    bound.faults().forEach(fault -> diagnostics.add(fault.error()));
    return new StbDocument(
        new Bound(bound.root(), bound.sources(), bound.faults(), findings),
        file,
        envelope,
        raised.history());
  }
}
