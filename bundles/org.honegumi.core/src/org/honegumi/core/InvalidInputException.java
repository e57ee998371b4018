package org.honegumi.core;

/** The work stopped on errors, all of which are in the {@link Diagnostics} that it was given. */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InvalidInputException(Diagnostic firstError) {
    super(firstError.toString());
  }
}
