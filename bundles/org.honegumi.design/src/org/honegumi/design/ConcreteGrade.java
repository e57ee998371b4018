package org.honegumi.design;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the name of a concrete grade, such as {@code Fc24}, says. */
public sealed interface ConcreteGrade {
  /** Blank or zero, which programs write for "not given here". */
  record Unstated() implements ConcreteGrade {}

  /** A strength in N/mm². */
  record Stated(double fc, boolean lightweight) implements ConcreteGrade {}

  /** Not a grade, or no strength in N/mm²: {@code Fc210} is in kgf/cm². */
  record Unknown() implements ConcreteGrade {}

  /** Reads Fc21, FC21, 21 and LC21, in either width of character. */
  static ConcreteGrade parse(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replaceAll("\\s", "")
            .toUpperCase(Locale.ROOT);
    if (plain.isEmpty()) {
      return new Unstated();
    }
    Matcher grade =
        Pattern.compile("(?:FC|(LC|LFC|FCL))?[-=]?(\\d+(?:\\.\\d+)?)(?:N|N/MM2)?").matcher(plain);
    if (plain.startsWith("-") || !grade.matches()) {
      return new Unknown();
    }
    double fc = Double.parseDouble(grade.group(2));
    if (fc == 0) {
      return new Unstated();
    }
    return fc < 9 || fc > 200 ? new Unknown() : new Stated(fc, grade.group(1) != null);
  }
}
