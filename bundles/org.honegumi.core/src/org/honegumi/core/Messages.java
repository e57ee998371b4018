package org.honegumi.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The texts of one package: {@code messages.properties} and {@code messages_ja.properties}. A
 * diagnostic's key is its code.
 *
 * <p>{@code {0}} stands for an argument. This is not {@link java.text.MessageFormat}, which groups
 * the digits of ids and swallows apostrophes.
 */
public final class Messages {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
  private static final MathContext SHOWN_DIGITS = new MathContext(6);

  private final Class<?> owner;

  private final List<String> packages;

  private Messages(Class<?> owner, List<String> packages) {
    this.packages = packages;
    this.owner = owner;
  }

  /** The texts that lie in the package of {@code owner}. */
  public static Messages of(Class<?> owner) {
    return new Messages(owner, List.of(owner.getPackageName()));
  }

  /** The texts of several packages of the bundle of {@code owner}. No key is in two of them. */
  public static Messages ofPackages(Class<?> owner, List<String> packages) {
    return new Messages(owner, List.copyOf(packages));
  }

  public String text(String key, Object... arguments) {
    return PLACEHOLDER
        .matcher(template(key))
        .replaceAll(
            match -> Matcher.quoteReplacement(show(arguments[Integer.parseInt(match.group(1))])));
  }

  public Diagnostic error(String code, Location location, Object... arguments) {
    return new Diagnostic(Severity.ERROR, code, location, text(code, arguments));
  }

  public Diagnostic warning(String code, Location location, Object... arguments) {
    return new Diagnostic(Severity.WARNING, code, location, text(code, arguments));
  }

  public Diagnostic info(String code, Location location, Object... arguments) {
    return new Diagnostic(Severity.INFO, code, location, text(code, arguments));
  }

  private String template(String key) {
    for (String name : packages) {
      ResourceBundle texts =
          ResourceBundle.getBundle(name + ".messages", Locale.getDefault(), owner.getClassLoader());
      if (texts.containsKey(key)) {
        return texts.getString(key);
      }
    }
    throw new IllegalArgumentException("No text " + key + " in " + packages);
  }

  private static String show(Object argument) {
    if (argument instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
    }
    return String.valueOf(argument);
  }
}
