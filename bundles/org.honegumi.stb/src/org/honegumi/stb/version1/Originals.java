package org.honegumi.stb.version1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.FileErrors;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.honegumi.core.text.TextDecoder;

/** Guards 1.x files. Nothing writes that version, so one that is replaced is gone for good. */
public final class Originals {
  private static final Messages MESSAGES = Messages.of(Originals.class);
  private static final int USUAL_HEAD = 1 << 16;
  private static final Pattern ROOT =
      Pattern.compile(
          "<([^\\s<>:]++:)?ST_BRIDGE(?:\\s++(?!version\\b)[^\\s=<>]++\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+'))*+"
              + "\\s++version\\s*+=\\s*+[\"'][^\\d\"']*+1\\.");

  private Originals() {}

  /** Stops with an error if the file is of version 1.x, even a damaged one. */
  public static void refuseToReplace(Path file, Diagnostics diagnostics) {
    try {
      if (isVersion1(file)) {
        throw diagnostics.fatal(MESSAGES.error("stb.v1-original", Location.of(file.toString())));
      }
    } catch (IOException failure) {
      throw diagnostics.fatal(FileErrors.unreadable(file, failure));
    }
  }

  /** Goes by the root's tag alone. */
  public static boolean isVersion1(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    String tag = rootTag(file, USUAL_HEAD);
    return ROOT.matcher(tag.isEmpty() ? rootTag(file, TextDecoder.MAX_MEGABYTES << 20) : tag)
        .lookingAt();
  }

  /** The text from the root's tag on; empty if the head ends before that tag does. */
  private static String rootTag(Path file, int headLength) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      // Without its zero bytes, markup is ASCII in UTF-16 and UTF-32 as well.
      String head =
          new String(in.readNBytes(headLength), StandardCharsets.ISO_8859_1).replace("\0", "");
      int at = head.indexOf('<');
      while (at >= 0 && (head.startsWith("<!", at) || head.startsWith("<?", at))) {
        String close = head.startsWith("<!--", at) ? "-->" : head.startsWith("<?", at) ? "?>" : "<";
        int end = head.indexOf(close, at + 2);
        at = end < 0 ? -1 : head.indexOf('<', end);
      }
      boolean isCut = headLength == USUAL_HEAD && head.indexOf('>', at) < 0;
      return at < 0 || isCut ? "" : head.substring(at);
    }
  }
}
