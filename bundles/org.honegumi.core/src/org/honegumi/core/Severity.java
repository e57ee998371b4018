package org.honegumi.core;

/** How much a {@link Diagnostic} matters. Only an error stops the work. */
public enum Severity {
  ERROR,
  WARNING,
  INFO
}
