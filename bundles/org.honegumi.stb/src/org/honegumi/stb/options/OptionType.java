package org.honegumi.stb.options;

import java.util.Locale;
import java.util.Optional;
import java.util.SequencedMap;
import org.honegumi.stb.binding.Numbers;

/** The values that an option can take, and their text in a file. */
public sealed interface OptionType<T> {
  /** Empty for text that is no such value. */
  Optional<T> parse(String text);

  String format(T value);

  /** What is allowed, for a message. */
  String range();

  /** One of a few words. */
  record Words<T>(SequencedMap<String, T> values) implements OptionType<T> {
    @Override
    public Optional<T> parse(String text) {
      return Optional.ofNullable(values.get(text.strip().toLowerCase(Locale.ROOT)));
    }

    @Override
    public String format(T value) {
      return values.keySet().stream()
          .filter(word -> values.get(word).equals(value))
          .findFirst()
          .orElseThrow();
    }

    @Override
    public String range() {
      return String.join(", ", values.keySet());
    }
  }

  /** A number in N and mm, to the given powers, between two limits that are both allowed. */
  record Amount(int force, int length, double least, double most) implements OptionType<Double> {
    @Override
    public Optional<Double> parse(String text) {
      return Optional.ofNullable(Numbers.real(text))
          .filter(value -> least <= value && value <= most);
    }

    @Override
    public String format(Double value) {
      return Numbers.format(value);
    }

    @Override
    public String range() {
      return (format(least) + " … " + format(most) + " " + unit()).strip();
    }

    /** Such as {@code N/mm2}; empty for a plain number. */
    public String unit() {
      String lengths = Math.abs(length) == 1 ? "mm" : "mm" + Math.abs(length);
      if (force == 0) {
        return length == 0 ? "" : lengths;
      }
      return length == 0 ? "N" : "N" + (length < 0 ? "/" : "*") + lengths;
    }
  }
}
