package org.honegumi.core;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What an analysis supplied because its input did not say, in order and without repeats. */
public final class Assumptions {
  private final Set<String> made = new LinkedHashSet<>();

  /** Records a sentence in the user's language. */
  public void add(String assumption) {
    made.add(assumption);
  }

  public List<String> all() {
    return List.copyOf(made);
  }
}
