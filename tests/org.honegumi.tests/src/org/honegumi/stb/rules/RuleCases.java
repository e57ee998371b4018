package org.honegumi.stb.rules;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.References;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbReader;
import org.honegumi.stb.checks.CheckReport;

/** Runs the rules, and no other check, on pieces of files. */
final class RuleCases {
  private RuleCases() {}

  static List<Diagnostic> check(StbDocument document) {
    Diagnostics diagnostics = new Diagnostics();
    CheckReport report = new CheckReport(document, diagnostics);
    ConditionalRules.check(References.of(document.root()), List.of(), report);
    report.finish();
    return diagnostics.all();
  }

  static StbDocument read(String version, String content) {
    String file =
        "<?xml version='1.0' encoding='UTF-8'?><ST_BRIDGE version='%s' xmlns='%s'>%s</ST_BRIDGE>"
            .formatted(version, "https://www.building-smart.or.jp/dl", content);
    return StbReader.read(file.getBytes(StandardCharsets.UTF_8), "case.stb", new Diagnostics());
  }

  /** Each finding as its severity, the end of its code, and its section. */
  static List<String> findings(String content) {
    return brief(check(read("2.1.0", content)));
  }

  static List<String> brief(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(
            it ->
                it.severity()
                    + it.code().replace("stb.rule-", " ")
                    + it.message().replaceFirst(".*?( \\d+(\\.\\d+)*)[)）].*", "$1"))
        .toList();
  }

  /** {@code a/b} and {@code x} give {@code <a><b>x</b></a>}. A name may have attributes. */
  static String nest(String names, String content) {
    String nested = content;
    for (String name : List.of(names.split("/")).reversed()) {
      nested = "<" + name + ">" + nested + "</" + name.split(" ")[0] + ">";
    }
    return nested;
  }
}
