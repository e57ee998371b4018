package org.honegumi.stb;

import java.util.List;

/** A named sum of factored load cases. */
public record Combination(String name, List<Term> terms) {
  public Combination {
    terms = List.copyOf(terms);
  }
}
