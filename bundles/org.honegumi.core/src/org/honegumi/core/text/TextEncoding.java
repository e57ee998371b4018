package org.honegumi.core.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** How a file's text is stored. */
public record TextEncoding(Charset charset, boolean byteOrderMark) {
  public static final TextEncoding UTF_8 = new TextEncoding(StandardCharsets.UTF_8, false);

  /** What Windows means by Shift_JIS: it adds ①, ㎡ and the like. */
  public static final Charset CP932 = Charset.forName("windows-31j");

  private static final Set<String> CP932_NAMES =
      Set.of("shiftjis", "sjis", "xsjis", "cp932", "ms932", "mskanji", "windows31j");

  /** The charset that a file means by a name, if there is one. */
  public static Optional<Charset> charsetNamed(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT);
    if (CP932_NAMES.contains(plain.replaceAll("[-_]", ""))) {
      return Optional.of(CP932);
    }
    return Optional.ofNullable(Charset.forName(plain, null));
  }

  /** The name under which other programs know this encoding. */
  public String name() {
    if (charset.equals(CP932)) {
      return "Shift_JIS";
    }
    return charset.name().replaceFirst("^(UTF-\\d+)[BL]E$", "$1");
  }

  public boolean isNamedBy(String name) {
    return charsetNamed(name)
        .filter(named -> named.equals(charset) || named.name().equals(name()))
        .isPresent();
  }

  /** Whether a character reads back as itself. CP932 takes ¥, but gives a backslash back. */
  public boolean holds(int codePoint) {
    if (codePoint < 0x80 || charset.name().startsWith("UTF-")) {
      return true;
    }
    String character = Character.toString(codePoint);
    return new String(character.getBytes(charset), charset).equals(character);
  }
}
