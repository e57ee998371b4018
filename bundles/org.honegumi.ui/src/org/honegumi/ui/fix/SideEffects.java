package org.honegumi.ui.fix;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Shell;
import org.honegumi.ui.Questions;
import org.honegumi.ui.Texts;

/** Tells the user what else an edit would change. */
public final class SideEffects {
  private static final int MOST_LINES = 14;

  private SideEffects() {}

  /** True at once where there are none. */
  public static boolean accepted(Shell shell, String title, List<String> lines, String buttonKey) {
    if (lines.isEmpty()) {
      return true;
    }
    String shown = lines.stream().limit(MOST_LINES).collect(Collectors.joining("\n"));
    if (lines.size() > MOST_LINES) {
      shown += "\n" + Texts.of("findings.more", lines.size() - MOST_LINES);
    }
    return Questions.confirm(
        shell, title, Texts.of("fix.side-effects", shown), Texts.of(buttonKey));
  }
}
