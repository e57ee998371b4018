package org.honegumi.core;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the findings of one piece of work, in order and without repeats. */
public final class Diagnostics {
  private final Set<Diagnostic> found = new LinkedHashSet<>();

  public void add(Diagnostic diagnostic) {
    found.add(diagnostic);
  }

  public List<Diagnostic> all() {
    return List.copyOf(found);
  }

  public List<Diagnostic> of(Severity severity) {
    return found.stream().filter(diagnostic -> diagnostic.severity() == severity).toList();
  }

  public boolean hasErrors() {
    return found.stream().anyMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
  }

  /** Ends a stage: every fault of the stage is reported before the work stops. */
  public void stopOnErrors() {
    if (hasErrors()) {
      throw new InvalidInputException(of(Severity.ERROR).getFirst());
    }
  }

  /** Records an error that nothing can follow, and returns the exception to throw. */
  public InvalidInputException fatal(Diagnostic error) {
    add(error);
    return new InvalidInputException(error);
  }
}
