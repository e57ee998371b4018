package org.honegumi.core.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.FileErrors;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.jspecify.annotations.Nullable;

/** Turns an XML file's bytes into text. The bytes decide, whatever is declared. */
public final class TextDecoder {
  public static final int MAX_MEGABYTES = 512;

  private static final int MAX_BYTES = MAX_MEGABYTES << 20;
  private static final Messages MESSAGES = Messages.of(TextDecoder.class);

  /** UTF-32 comes first, as its mark begins with that of UTF-16. */
  private static final List<Charset> UNICODE =
      List.of(UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE, UTF_8);

  private TextDecoder() {}

  /** A file's bytes. One that is too large is refused before it is read. */
  public static byte[] readBytes(Path file, Diagnostics diagnostics) {
    try {
      long size = Files.size(file);
      requireSize(size, file.toString(), diagnostics);
      try (InputStream in = Files.newInputStream(file)) {
        byte[] bytes = readAll(in, (int) size);
        requireSize(bytes.length, file.toString(), diagnostics);
        return bytes;
      }
    } catch (IOException failure) {
      throw diagnostics.fatal(FileErrors.unreadable(file, failure));
    }
  }

  /** A pipe has no size to ask for, and a file may grow, so the size is only a guess. */
  private static byte[] readAll(InputStream in, int size) throws IOException {
    byte[] bytes = new byte[size];
    int length = 0;
    // A channel would take a native buffer as large as the piece that it is asked for.
    for (int read = 1; read > 0; length += read) {
      read = in.readNBytes(bytes, length, Math.min(size - length, 1 << 16));
    }
    byte[] rest = in.readNBytes(MAX_BYTES + 1 - length);
    if (length == size && rest.length == 0) {
      return bytes;
    }
    byte[] all = Arrays.copyOf(bytes, length + rest.length);
    System.arraycopy(rest, 0, all, length, rest.length);
    return all;
  }

  /**
   * Decodes by the byte-order mark, else as UTF-8, else as declared, else as CP932.
   *
   * @param declared the encoding that the file names, or null
   */
  public static DecodedText decode(
      byte[] bytes, @Nullable String declared, String file, Diagnostics diagnostics) {
    requireSize(bytes.length, file, diagnostics);
    int furthestLine = 1;
    for (TextEncoding encoding : candidates(bytes, declared)) {
      int line = firstBadLine(bytes, encoding.charset());
      if (line == 0) {
        return new DecodedText(bytes, encoding);
      }
      furthestLine = Math.max(furthestLine, line);
    }
    throw diagnostics.fatal(
        MESSAGES.error("text.undecodable", new Location(file, furthestLine, "")));
  }

  private static void requireSize(long size, String file, Diagnostics diagnostics) {
    if (size > MAX_BYTES) {
      throw diagnostics.fatal(MESSAGES.error("text.too-large", Location.of(file), MAX_MEGABYTES));
    }
  }

  private static List<TextEncoding> candidates(byte[] bytes, @Nullable String declared) {
    for (Charset charset : UNICODE) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return List.of(new TextEncoding(charset, true));
      }
    }
    // Without a mark, UTF-16 shows in the zero half of its first character.
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return List.of(new TextEncoding(bytes[0] == 0 ? UTF_16BE : UTF_16LE, false));
    }
    List<Charset> charsets = new ArrayList<>(List.of(UTF_8, TextEncoding.CP932));
    // Other encodings are next to never valid UTF-8 by chance, unless they keep to seven bits.
    Optional.ofNullable(declared)
        .flatMap(TextEncoding::charsetNamed)
        .filter(TextDecoder::extendsAscii)
        .ifPresent(named -> charsets.add(isSevenBit(bytes) ? 0 : 1, named));
    return charsets.stream().distinct().map(charset -> new TextEncoding(charset, false)).toList();
  }

  private static boolean extendsAscii(Charset charset) {
    return charset.canEncode() && Arrays.equals("<?".getBytes(charset), "<?".getBytes(UTF_8));
  }

  private static boolean isSevenBit(byte[] bytes) {
    for (byte value : bytes) {
      if (value < 0) {
        return false;
      }
    }
    return true;
  }

  /** Gives 0 if all is well. Half a character at the end passes: that file is cut off. */
  private static int firstBadLine(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(1 << 14);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), false);
    } while (result.isOverflow());
    if (!result.isError()) {
      return 0;
    }
    Reader good = new InputStreamReader(new ByteArrayInputStream(bytes, 0, in.position()), charset);
    try (LineNumberReader lines = new LineNumberReader(good)) {
      // At the end of the text it would count one more line, but only after an unfinished one.
      int line = 1;
      while (lines.read() >= 0) {
        line = lines.getLineNumber() + 1;
      }
      return line;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
