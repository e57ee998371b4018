package org.honegumi.core.text;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;

/**
 * A file's bytes and the encoding that they really have. The text is never held whole, as it would
 * take twice the file's size.
 */
public final class DecodedText {
  private final byte[] bytes;
  private final TextEncoding encoding;

  DecodedText(byte[] bytes, TextEncoding encoding) {
    this.bytes = bytes;
    this.encoding = encoding;
  }

  public TextEncoding encoding() {
    return encoding;
  }

  /** The text from its start, without the byte-order mark. */
  public Reader reader() {
    int mark = encoding.byteOrderMark() ? "\uFEFF".getBytes(encoding.charset()).length : 0;
    return new InputStreamReader(
        new ByteArrayInputStream(bytes, mark, bytes.length - mark), encoding.charset());
  }
}
