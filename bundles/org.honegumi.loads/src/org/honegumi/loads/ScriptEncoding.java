package org.honegumi.loads;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Location;
import org.honegumi.loads.problems.Problems;

/** Tells the encodings of scripts apart, the same way for the command line and the editor. */
public final class ScriptEncoding {
  private static final Charset CP932 = Charset.forName("windows-31j");
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** The text up to the first byte that is not valid in the charset. */
  private record Reading(Charset charset, String text, int validBytes) {}

  private ScriptEncoding() {}

  /** The charset that reads all of the bytes, or else the most of them. */
  public static Charset detect(byte[] bytes) {
    return bestReading(bytes).charset();
  }

  static String decode(byte[] bytes, String file, Diagnostics diagnostics) {
    Reading reading = bestReading(bytes);
    String text = reading.text();
    int firstNul = text.indexOf('\0');
    if (reading.validBytes() < bytes.length || firstNul >= 0) {
      String readable = firstNul >= 0 ? text.substring(0, firstNul) : text;
      int line = (int) (readable + " ").lines().count();
      throw diagnostics.fatal(
          Problems.MESSAGES.error("loads.encoding", new Location(file, line, "")));
    }
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  private static Reading bestReading(byte[] bytes) {
    for (Charset marked :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      byte[] mark = BYTE_ORDER_MARK.getBytes(marked);
      if (bytes.length >= mark.length
          && ByteBuffer.wrap(bytes, 0, mark.length).equals(ByteBuffer.wrap(mark))) {
        return read(bytes, marked);
      }
    }
    Reading utf8 = read(bytes, StandardCharsets.UTF_8);
    Reading cp932 = read(bytes, CP932);
    return cp932.validBytes() > utf8.validBytes() ? cp932 : utf8;
  }

  private static Reading read(byte[] bytes, Charset charset) {
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    charset.newDecoder().decode(input, output, true);
    return new Reading(charset, output.flip().toString(), input.position());
  }
}
