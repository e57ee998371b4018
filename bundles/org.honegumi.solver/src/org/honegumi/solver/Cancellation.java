package org.honegumi.solver;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** The one way in which long work here stops early. */
final class Cancellation {
  private Cancellation() {}

  static void check(BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
