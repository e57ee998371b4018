package org.honegumi.core;

import java.util.concurrent.CancellationException;

/** Lets long work say where it is, and learn that the user has had enough. */
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE =
      new Progress() {
        @Override
        public void stage(String description) {
          // Nobody is watching.
        }

        @Override
        public boolean isCancelled() {
          return false;
        }
      };

  /** A stage begins; the description is in the user's language. */
  void stage(String description);

  /** May be asked from any thread. */
  boolean isCancelled();

  /** Throws {@link CancellationException} once the user has cancelled. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
