package org.honegumi.design;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A reinforcing bar's size.
 *
 * @param diameter the number in its name, mm
 * @param area nominal, mm²
 */
public record BarSize(double diameter, double area) {
  /** The nominal areas of deformed bars in JIS G 3112. */
  private static final Map<Integer, Double> DEFORMED =
      Map.ofEntries(
          Map.entry(4, 14.05),
          Map.entry(5, 21.98),
          Map.entry(6, 31.67),
          Map.entry(8, 49.51),
          Map.entry(10, 71.33),
          Map.entry(13, 126.7),
          Map.entry(16, 198.6),
          Map.entry(19, 286.5),
          Map.entry(22, 387.1),
          Map.entry(25, 506.7),
          Map.entry(29, 642.4),
          Map.entry(32, 794.2),
          Map.entry(35, 956.6),
          Map.entry(38, 1140.0),
          Map.entry(41, 1340.0),
          Map.entry(51, 2027.0));

  private static final Pattern NAME =
      Pattern.compile("D(\\d{1,2})|[RΦ](\\d{1,2}(?:\\.\\d)?)|(\\d{1,2}(?:\\.\\d)?)Φ");

  /** Reads a deformed bar such as D25, or a round one such as R13 or 13φ. */
  public static Optional<BarSize> named(String name) {
    Matcher match =
        NAME.matcher(
            Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toUpperCase(Locale.ROOT));
    if (!match.matches()) {
      return Optional.empty();
    }
    if (match.group(1) != null) {
      int number = Integer.parseInt(match.group(1));
      return Optional.ofNullable(DEFORMED.get(number)).map(area -> new BarSize(number, area));
    }
    double round = Double.parseDouble(match.group(match.group(2) == null ? 3 : 2));
    return round > 0
        ? Optional.of(new BarSize(round, Math.PI * round * round / 4))
        : Optional.empty();
  }
}
