package org.honegumi.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.honegumi.core.Diagnostic;
import org.honegumi.frame.CaseResult;
import org.honegumi.frame.FrameSolution;

/**
 * The content of {@code summary.json}.
 *
 * @param readSeconds spent reading the files; {@code buildSeconds}, on all up to the solver
 */
public record Summary(
    FrameSolution solution,
    double readSeconds,
    double buildSeconds,
    double writeSeconds,
    List<String> assumptions,
    List<Diagnostic> warnings) {
  private static final int FORMAT = 1;

  /** Leaves the stream open. */
  @SuppressWarnings("resource")
  public void write(OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    JsonWriter json = new JsonWriter(text);
    json.setIndent("  ");
    json.beginObject();
    json.name("format").value(FORMAT);
    json.name("equations").value(solution.equations());
    json.name("kernel").value(solution.kernel());
    json.name("seconds").beginObject();
    json.name("read").value(readSeconds);
    json.name("build").value(buildSeconds);
    json.name("order").value(solution.timings().order());
    json.name("factor").value(solution.timings().factor());
    json.name("solve").value(solution.timings().solve());
    json.name("write").value(writeSeconds);
    json.endObject();
    json.name("cases").beginArray();
    for (CaseResult result : solution.cases()) {
      json.beginObject().name("name").value(result.name());
      writeNumbers(json.name("applied"), result.applied());
      writeNumbers(json.name("reaction"), result.reactionTotal());
      json.endObject();
    }
    json.endArray();
    writeTexts(json.name("assumptions"), assumptions);
    writeTexts(json.name("warnings"), warnings);
    json.endObject();
    text.write('\n');
    text.flush();
  }

  private static void writeNumbers(JsonWriter json, double[] values) throws IOException {
    json.beginArray();
    for (double value : values) {
      json.value(value + 0.0);
    }
    json.endArray();
  }

  private static void writeTexts(JsonWriter json, List<?> items) throws IOException {
    json.beginArray();
    for (Object item : items) {
      json.value(item.toString());
    }
    json.endArray();
  }
}
