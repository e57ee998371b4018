package org.honegumi.ui;

import java.io.File;
import java.util.List;
import java.util.stream.Collectors;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Location;

/** Diagnostics as the text of a dialog. */
public final class Findings {
  private static final int MOST_SHOWN = 8;

  private Findings() {}

  public static String text(List<Diagnostic> diagnostics) {
    String shown =
        diagnostics.stream()
            .limit(MOST_SHOWN)
            .map(Findings::text)
            .collect(Collectors.joining("\n"));
    int rest = diagnostics.size() - MOST_SHOWN;
    return rest > 0 ? shown + "\n" + Texts.of("findings.more", rest) : shown;
  }

  private static String text(Diagnostic diagnostic) {
    Location location = diagnostic.location();
    String file = new File(location.file()).getName();
    return (location.line() > 0 ? file + ":" + location.line() : file)
        + ": "
        + diagnostic.message();
  }
}
