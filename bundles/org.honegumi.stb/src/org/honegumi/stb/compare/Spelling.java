package org.honegumi.stb.compare;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.honegumi.stb.binding.Numbers;
import org.jspecify.annotations.Nullable;

/** The ways to write one meaning: letter case, width, and values that are as good as absent. */
final class Spelling {
  /** Materials, and the sizes of bars and bolts. */
  private static final Pattern DESIGNATION =
      Pattern.compile("(.*[_:.])?(strength.*|D|D_.*|name_.*bolt.*)");

  private static final Pattern CONCRETE = Pattern.compile("([FL]C)0*(\\d+?)(\\.0*)?");
  private static final Pattern FLOOR_SUFFIX = Pattern.compile("(?<=.)(FL|SL|F|階|層)$");
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern GUID_PUNCTUATION = Pattern.compile("[-{}\\s]");

  /** The specification gives these a default in words, and the schema gives none. */
  private static final Pattern ZERO_BY_DEFAULT =
      Pattern.compile(
          ".*offset.*|thickness_add.*|rotate|level(_top|_bottom)?|length_ex.*|global_.*"
              + "|steel_cutback.*");

  private Spelling() {}

  /** Null for a blank, and for the concrete of no strength that programs write for "not given". */
  static Value.@Nullable Text text(String attribute, String text) {
    String shown = Numbers.trim(text);
    String key = Normalizer.normalize(shown, Normalizer.Form.NFKC);
    if (DESIGNATION.matcher(attribute).matches()) {
      key = upperCase(key);
      Matcher concrete = CONCRETE.matcher(key);
      if (concrete.matches()) {
        key = concrete.group(2).equals("0") ? "" : concrete.group(1) + concrete.group(2);
      }
    }
    return key.isEmpty() ? null : new Value.Text(key, shown);
  }

  /** {@code 1}, {@code 1F}, {@code 1FL} and {@code 1階} are one storey. */
  static Value.Text floor(Value.Text name) {
    return new Value.Text(
        FLOOR_SUFFIX.matcher(upperCase(name.key())).replaceFirst(""), name.shown());
  }

  static String guid(String text) {
    return GUID_PUNCTUATION.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
  }

  static boolean isZeroByDefault(String attribute) {
    return ZERO_BY_DEFAULT.matcher(attribute).matches();
  }

  private static String upperCase(String text) {
    return BLANKS.matcher(text).replaceAll("").toUpperCase(Locale.ROOT);
  }
}
