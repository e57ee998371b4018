package org.honegumi.stb.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.honegumi.core.Diagnostic;

/** Leads from the diagnostics of one check back to the model, as a quick fix needs. */
public final class Subjects {
  private final Map<Diagnostic, List<Subject>> subjects = new HashMap<>();

  /** A folded diagnostic has many, its own place first. One about the file itself has none. */
  public List<Subject> of(Diagnostic diagnostic) {
    return Collections.unmodifiableList(subjects.getOrDefault(diagnostic, List.of()));
  }

  public void add(Diagnostic diagnostic, Subject subject) {
    subjects.computeIfAbsent(diagnostic, _ -> new ArrayList<>()).add(subject);
  }
}
