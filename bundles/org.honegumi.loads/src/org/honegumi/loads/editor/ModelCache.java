package org.honegumi.loads.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.FileErrors;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.Severity;
import org.honegumi.loads.compile.TargetModel;
import org.honegumi.stb.StbReader;

/** The models of the open scripts, each read again only when its file's time or size changes. */
final class ModelCache {
  private static final int KEPT_MODELS = 4;

  /** A model, or why there is none. */
  sealed interface Lookup {}

  record Found(TargetModel model) implements Lookup {}

  record Unreadable(Diagnostic cause) implements Lookup {}

  private record Entry(FileTime time, long size, Lookup lookup) {}

  private final SequencedMap<Path, Entry> entries = new LinkedHashMap<>();

  synchronized Lookup get(Path file) {
    BasicFileAttributes now;
    try {
      now = Files.readAttributes(file, BasicFileAttributes.class);
    } catch (IOException failure) {
      return new Unreadable(FileErrors.unreadable(file, failure));
    }
    Entry entry = entries.get(file);
    if (entry == null
        || !entry.time().equals(now.lastModifiedTime())
        || entry.size() != now.size()) {
      entry = new Entry(now.lastModifiedTime(), now.size(), read(file));
    }
    entries.putLast(file, entry);
    if (entries.size() > KEPT_MODELS) {
      entries.pollFirstEntry();
    }
    return entry.lookup();
  }

  /** The model's other faults are for its own editor to show. */
  private static Lookup read(Path file) {
    Diagnostics diagnostics = new Diagnostics();
    try {
      return new Found(TargetModel.of(StbReader.read(file, diagnostics), diagnostics));
    } catch (InvalidInputException _) {
      return new Unreadable(diagnostics.of(Severity.ERROR).getLast());
    }
  }
}
