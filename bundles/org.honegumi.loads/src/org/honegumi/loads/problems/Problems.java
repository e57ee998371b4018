package org.honegumi.loads.problems;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;

/** Collects the problems of one script. */
public final class Problems {
  /** All texts of the language, so that its codes are listed in one place. */
  public static final Messages MESSAGES = Messages.of(Problems.class);

  private static final Pattern LINE_BREAK = Pattern.compile("\r\n?|\n");
  private static final int LISTED_ITEMS = 12;

  private final String file;
  private final int[] laterLineStarts;
  private final Set<Problem> found = new LinkedHashSet<>();

  public Problems(String file, String text) {
    this.file = file;
    laterLineStarts = LINE_BREAK.matcher(text).results().mapToInt(MatchResult::end).toArray();
  }

  public void error(Span span, String code, Object... arguments) {
    found.add(new Problem(MESSAGES.error(code, locate(span), arguments), span));
  }

  public void warning(Span span, String code, Object... arguments) {
    found.add(new Problem(MESSAGES.warning(code, locate(span), arguments), span));
  }

  public void info(Span span, String code, Object... arguments) {
    found.add(new Problem(MESSAGES.info(code, locate(span), arguments), span));
  }

  /** Runs one step of the work, and reports the fault that ends it. */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (ScriptFault fault) {
      fault.reportTo(this);
    }
  }

  public Location locate(Span span) {
    int index = Arrays.binarySearch(laterLineStarts, span.offset());
    return new Location(file, index >= 0 ? index + 2 : -index, "");
  }

  /** In the order of the text. */
  public List<Problem> all() {
    return found.stream()
        .sorted(Comparator.comparingInt(problem -> problem.span().offset()))
        .toList();
  }

  /** Ids or names for a message, cut short where there are many. */
  public static String list(Collection<?> items) {
    if (items.isEmpty()) {
      return MESSAGES.text("none");
    }
    String first =
        items.stream().limit(LISTED_ITEMS).map(String::valueOf).collect(Collectors.joining(", "));
    return items.size() > LISTED_ITEMS ? MESSAGES.text("and-more", first, items.size()) : first;
  }
}
