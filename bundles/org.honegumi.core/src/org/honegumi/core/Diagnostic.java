package org.honegumi.core;

import java.util.Locale;

/**
 * One finding, for the terminal, the Problems view and the results alike.
 *
 * @param code stable across releases and languages, such as {@code stb.duplicate-id}
 * @param message in the user's language; it names the element that it speaks of
 */
public record Diagnostic(Severity severity, String code, Location location, String message) {
  /** The terminal's form, {@code file:line: severity: message [code]}. */
  @Override
  public String toString() {
    String severityName = severity.name().toLowerCase(Locale.ROOT);
    // Editors that follow file:line links know no line 0.
    int line = Math.max(1, location.line());
    return location.file() + ":" + line + ": " + severityName + ": " + message + " [" + code + "]";
  }
}
