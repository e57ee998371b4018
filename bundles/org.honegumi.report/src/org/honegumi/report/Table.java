package org.honegumi.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One result table. Rows are made as they are read, since a large model has millions.
 *
 * @param rows cells are text, integers or doubles; NaN is a value that is not known
 */
public record Table(String name, List<String> columns, Supplier<Stream<List<Object>>> rows) {
  static Table of(String name, String columns, Supplier<Stream<List<Object>>> rows) {
    return new Table(name, List.of(columns.split(",")), rows);
  }

  /** A row of these cells, with each {@code double[]} spread over as many cells. */
  static List<Object> row(Object... cells) {
    List<Object> row = new ArrayList<>(cells.length + 8);
    for (Object cell : cells) {
      if (cell instanceof double[] values) {
        for (double value : values) {
          row.add(value);
        }
      } else {
        row.add(cell);
      }
    }
    return row;
  }
}
