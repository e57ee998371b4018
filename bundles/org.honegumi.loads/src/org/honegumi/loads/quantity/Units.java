package org.honegumi.loads.quantity;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The unit words: forces, and lengths with their powers up to the fourth. */
public final class Units {
  /** The simple units, for messages. */
  public static final List<String> SIMPLE = List.of("N", "kN", "kgf", "tf", "mm", "cm", "m");

  private static final Map<String, Quantity> WORDS = words();

  private Units() {}

  /** One word such as {@code m2}, or several joined by a middle dot as in {@code kN·m}. */
  public static Optional<Quantity> find(String word) {
    Quantity product = Quantity.ONE;
    for (String part : word.split("[·・⋅]", -1)) {
      Quantity unit = WORDS.get(part);
      if (unit == null) {
        return Optional.empty();
      }
      product = product.times(unit);
    }
    return Optional.of(product);
  }

  private static Map<String, Quantity> words() {
    Map<String, Quantity> words = new HashMap<>();
    // A kilogram-force is a kilogram under standard gravity, 9.80665 m/s².
    Map.of("N", "1", "kN", "1000", "kgf", "9.80665", "tf", "9806.65")
        .forEach((word, n) -> words.put(word, new Quantity(new BigDecimal(n), Dimension.FORCE)));
    Map.of("mm", 1, "cm", 10, "m", 1000)
        .forEach(
            (word, mm) -> {
              for (int power = 1; power <= 4; power++) {
                words.put(
                    power == 1 ? word : word + power,
                    new Quantity(BigDecimal.valueOf(mm).pow(power), new Dimension(0, power)));
              }
            });
    return Map.copyOf(words);
  }
}
