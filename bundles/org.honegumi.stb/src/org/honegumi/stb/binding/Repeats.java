package org.honegumi.stb.binding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Messages;

/** Folds the same finding at many places into one diagnostic, at the first of them. */
public final class Repeats {
  private static final Messages MESSAGES = Messages.of(Repeats.class);

  private record Group(Diagnostic first, int others) {
    Diagnostic folded() {
      String message = MESSAGES.text("repeated", first.message(), others);
      return others == 0
          ? first
          : new Diagnostic(first.severity(), first.code(), first.location(), message);
    }
  }

  private final Map<String, Group> groups = new LinkedHashMap<>();

  /** Counts a finding under {@code kind}. Only the first of a kind is worded. */
  public void add(String kind, Supplier<Diagnostic> finding) {
    Group group = groups.get(kind);
    groups.put(
        kind,
        group == null ? new Group(finding.get(), 0) : new Group(group.first(), group.others() + 1));
  }

  public List<Diagnostic> folded() {
    return groups.values().stream().map(Group::folded).toList();
  }
}
