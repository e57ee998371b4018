package org.honegumi.building.working;

import java.util.List;
import java.util.stream.Stream;

/**
 * One step of a working: a formula, what went into it and what came out.
 *
 * @param title in the user's language
 * @param formula in symbols alone, and empty for a figure that is given or looked up
 */
public record Step(String title, String formula, List<Figure> inputs, List<Figure> results) {
  /** A value in N, mm, rad and s, and the unit to show it in. */
  public record Figure(String symbol, double value, Unit unit) {
    @Override
    public String toString() {
      return symbol + " = " + unit.show(value);
    }
  }

  public static Step titled(String title) {
    return new Step(title, "", List.of(), List.of());
  }

  public Step by(String newFormula) {
    return new Step(title, newFormula, inputs, results);
  }

  public Step with(String symbol, double value, Unit unit) {
    return new Step(title, formula, plus(inputs, new Figure(symbol, value, unit)), results);
  }

  public Step gives(String symbol, double value, Unit unit) {
    return new Step(title, formula, inputs, plus(results, new Figure(symbol, value, unit)));
  }

  private static List<Figure> plus(List<Figure> figures, Figure next) {
    return Stream.concat(figures.stream(), Stream.of(next)).toList();
  }
}
