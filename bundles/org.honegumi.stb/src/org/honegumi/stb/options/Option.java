package org.honegumi.stb.options;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;

/**
 * A choice in the analysis that a script can make, for the building or for single members.
 *
 * @param name as scripts and files spell it, and so fixed for good
 * @param targets the members that may have a value of their own
 */
public record Option<T>(
    String name, OptionType<T> type, Optional<T> fallback, Set<OptionTarget> targets) {
  /** Written {@code on} or {@code off}. */
  public static Option<Boolean> toggle(String name, boolean fallback) {
    SequencedMap<String, Boolean> words = new LinkedHashMap<>();
    words.put("on", true);
    words.put("off", false);
    return new Option<>(name, new OptionType.Words<>(words), Optional.of(fallback), Set.of());
  }

  /** Written as the name of a constant, in lower case. */
  public static <E extends Enum<E>> Option<E> choice(String name, E fallback) {
    SequencedMap<String, E> words = new LinkedHashMap<>();
    for (E constant : fallback.getDeclaringClass().getEnumConstants()) {
      words.put(constant.name().toLowerCase(Locale.ROOT), constant);
    }
    return new Option<>(name, new OptionType.Words<>(words), Optional.of(fallback), Set.of());
  }

  public static Option<Double> number(String name, double least, double most) {
    return amount(name, new OptionType.Amount(0, 0, least, most));
  }

  /** In mm. */
  public static Option<Double> length(String name, double least, double most) {
    return amount(name, new OptionType.Amount(0, 1, least, most));
  }

  public static Option<Double> amount(String name, OptionType.Amount type) {
    return new Option<>(name, type, Optional.empty(), Set.of());
  }

  public Option<T> byDefault(T value) {
    return new Option<>(name, type, Optional.of(value), targets);
  }

  public Option<T> on(OptionTarget... members) {
    return new Option<>(name, type, fallback, Set.of(members));
  }
}
