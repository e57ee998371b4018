package org.honegumi.core.xml;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a text begins.
 *
 * @param blanks the number of blanks that come first
 * @param head what follows them, cut short; empty if nothing does
 */
record Opening(int blanks, String head) {
  private static final Pattern DECLARATION = Pattern.compile("<\\?xml\\s[^<>]*\\?>");
  private static final int LONGEST_HEAD = 1024;

  static Opening of(Supplier<Reader> text) {
    try (Reader in = text.get()) {
      int blanks = 0;
      int c = in.read();
      for (; c >= 0 && Character.isWhitespace(c); c = in.read()) {
        blanks++;
      }
      StringBuilder head = new StringBuilder();
      for (; c >= 0 && head.length() < LONGEST_HEAD; c = c == '>' ? -1 : in.read()) {
        head.append((char) c);
      }
      return new Opening(blanks, head.toString());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The {@code <?xml …?>} that a text starts with, or empty. */
  static String declarationOf(String text) {
    Matcher declaration = DECLARATION.matcher(text);
    return declaration.lookingAt() ? declaration.group() : "";
  }

  String declaration() {
    return declarationOf(head);
  }

  /** Moves blanks that precede the declaration behind it, where XML allows them. */
  Reader forParser(Reader text) throws IOException {
    if (blanks == 0 || declaration().isEmpty()) {
      return text;
    }
    int length = declaration().length();
    char[] moved = new char[length + blanks];
    declaration().getChars(0, length, moved, 0);
    for (int i = length; i < moved.length; i++) {
      moved[i] = (char) text.read();
    }
    text.skip(length);
    PushbackReader rest = new PushbackReader(text, moved.length);
    rest.unread(moved);
    return rest;
  }
}
