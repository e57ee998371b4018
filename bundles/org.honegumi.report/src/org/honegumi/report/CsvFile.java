package org.honegumi.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Writes a table as CSV that a Japanese Excel opens: UTF-8 with a byte-order mark. */
public final class CsvFile {
  /** Text that a spreadsheet would run. A plain number such as a storey named -1 is none. */
  private static final Pattern FORMULA = Pattern.compile("(?![+-]?\\d+$)[=+\\-@\\t\\r]");

  private CsvFile() {}

  public static void write(Table table, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    text.write('\uFEFF');
    CSVFormat.RFC4180.printRecord(text, table.columns().toArray());
    try {
      // An iterator over nested streams would hold a whole case's rows at once.
      table.rows().get().forEach(row -> print(row, text));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    text.flush();
  }

  private static void print(List<Object> row, Writer text) {
    try {
      CSVFormat.RFC4180.printRecord(text, row.stream().map(CsvFile::cell).toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String cell(Object value) {
    return switch (value) {
      // Adding zero turns -0.0 into 0.0.
      case Double number -> Double.isFinite(number) ? Double.toString(number + 0.0) : "";
      case String text -> FORMULA.matcher(text).lookingAt() ? "'" + text : text;
      default -> value.toString();
    };
  }
}
