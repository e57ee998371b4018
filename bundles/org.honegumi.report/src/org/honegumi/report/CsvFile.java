package org.honegumi.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Writes a table as CSV that a Japanese Excel opens: UTF-8 with a byte-order mark. */
public final class CsvFile {
  /** Text that a spreadsheet would run. A plain number such as a storey named -1 is none. */
  private static final Pattern FORMULA = Pattern.compile("(?![+-]?\\d+$)[=+\\-@\\t\\r]");

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int length;

  /** Most texts are the few names of cases and kinds, over and over. */
  private final Map<String, byte[]> quoted = new HashMap<>();

  private CsvFile(OutputStream out) {
    this.out = out;
  }

  public static void write(Table table, OutputStream out) throws IOException {
    out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
    CsvFile file = new CsvFile(out);
    try {
      file.printRow(table.columns());
      // An iterator over nested streams would hold a whole case's rows at once.
      table.rows().get().forEach(file::printRow);
      file.drain();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    out.flush();
  }

  private void printRow(List<?> row) {
    if (row instanceof NumberRow numbers) {
      printCells(numbers.labels());
      for (double number : numbers.numbers()) {
        startCell(true);
        print(number);
      }
    } else {
      printCells(row);
    }
    buffer[length++] = '\r';
    buffer[length++] = '\n';
  }

  private void print(double number) {
    if (Double.isFinite(number)) {
      length = DecimalText.write(number, buffer, length);
    }
  }

  private void startCell(boolean afterAnother) {
    // Room for a comma, a number and the end of the line.
    if (length + DecimalText.LONGEST + 3 > buffer.length) {
      drain();
    }
    if (afterAnother) {
      buffer[length++] = ',';
    }
  }

  private void printCells(List<?> row) {
    for (int i = 0; i < row.size(); i++) {
      startCell(i > 0);
      Object cell = row.get(i);
      if (cell instanceof Double number) {
        print(number);
      } else if (cell instanceof Integer number) {
        length = DecimalText.copy(number.toString(), buffer, length);
      } else {
        put(quoted.computeIfAbsent(cell.toString(), CsvFile::quote));
      }
    }
  }

  private void put(byte[] text) {
    for (byte each : text) {
      if (length + 3 > buffer.length) {
        drain();
      }
      buffer[length++] = each;
    }
  }

  private void drain() {
    try {
      out.write(buffer, 0, length);
      length = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] quote(String text) {
    String safe = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    return (safe.isEmpty() ? "" : CSVFormat.RFC4180.format(safe)).getBytes(StandardCharsets.UTF_8);
  }
}
