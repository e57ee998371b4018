package org.honegumi.loads.compile;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.loads.language.ast.AstPackage;
import org.honegumi.loads.language.ast.Expression;
import org.honegumi.loads.language.ast.Factor;
import org.honegumi.loads.language.ast.Group;
import org.honegumi.loads.language.ast.Let;
import org.honegumi.loads.language.ast.Literal;
import org.honegumi.loads.language.ast.Operator;
import org.honegumi.loads.language.ast.Product;
import org.honegumi.loads.language.ast.Reference;
import org.honegumi.loads.language.ast.Sign;
import org.honegumi.loads.problems.NearestNames;
import org.honegumi.loads.problems.Problems;
import org.honegumi.loads.problems.ScriptFault;
import org.honegumi.loads.problems.Span;
import org.honegumi.loads.quantity.Dimension;
import org.honegumi.loads.quantity.Quantity;
import org.honegumi.loads.quantity.Units;

/** Works out expressions, with the {@code let} values met so far. */
final class Evaluator {
  /** A value that failed fails again at its own place, so its uses add no further errors. */
  private final Map<String, Supplier<Quantity>> values = new LinkedHashMap<>();

  /** The values of a block: those known now, and its own. */
  Evaluator nested() {
    Evaluator inner = new Evaluator();
    inner.values.putAll(values);
    return inner;
  }

  void define(Let let) {
    Span name = Span.of(let, AstPackage.Literals.LET__NAME);
    Names.checkSpelling(let.getName(), name);
    if (Units.find(let.getName()).isPresent()) {
      throw new ScriptFault(name, "loads.name-is-unit", let.getName());
    }
    if (isDefined(let.getName())) {
      throw new ScriptFault(name, "loads.duplicate-name", let.getName());
    }
    try {
      Quantity value = sum(let.getValue());
      values.put(let.getName(), () -> value);
    } catch (ScriptFault fault) {
      values.put(
          let.getName(),
          () -> {
            throw fault;
          });
      throw fault;
    }
  }

  boolean isDefined(String name) {
    return values.containsKey(name);
  }

  /** The value in N and mm. */
  double evaluate(Expression expression, Dimension expected) {
    return require(sum(expression), expected, expression).value().doubleValue();
  }

  static Quantity require(Quantity value, Dimension expected, EObject syntax) {
    if (!value.dimension().equals(expected)) {
      throw new ScriptFault(
          Span.of(syntax), "loads.dimension", describe(expected), describe(value.dimension()));
    }
    return value;
  }

  Quantity sum(Expression expression) {
    Quantity total = product(expression.getTerms().getFirst());
    for (int i = 1; i < expression.getTerms().size(); i++) {
      Product syntax = expression.getTerms().get(i);
      Quantity term = require(product(syntax), total.dimension(), syntax);
      boolean minus = expression.getSigns().get(i - 1) == Sign.MINUS;
      total = representable(total.plus(minus ? term.negated() : term), expression);
    }
    return total;
  }

  private Quantity product(Product product) {
    List<Factor> factors = product.getFactors();
    Quantity total = Quantity.ONE;
    for (int next = 0; next < factors.size(); ) {
      Factor factor = factors.get(next);
      Operator operator = operatorBefore(product, next++);
      Quantity value = factor(factor);
      // A unit binds tighter than any operator: 1 / 2 kN/m is 1 / (2 kN/m).
      if (factor.getOperand() instanceof Literal literal && literal.getUnit() != null) {
        while (next < factors.size() && unit(factors.get(next)).isPresent()) {
          Factor word = factors.get(next);
          value = apply(value, operatorBefore(product, next++), unit(word).orElseThrow(), word);
        }
      }
      total = apply(total, operator, value, factor);
    }
    return total;
  }

  static Operator operatorBefore(Product product, int factor) {
    return factor == 0 ? Operator.TIMES : product.getOperators().get(factor - 1);
  }

  static Quantity apply(Quantity left, Operator operator, Quantity right, Factor syntax) {
    if (operator == Operator.DIVIDE && right.isZero()) {
      throw new ScriptFault(Span.of(syntax), "loads.division-by-zero");
    }
    return representable(
        operator == Operator.TIMES ? left.times(right) : left.over(right), syntax.eContainer());
  }

  Quantity factor(Factor factor) {
    Quantity value =
        switch (factor.getOperand()) {
          case Literal literal -> literal(literal);
          case Reference reference -> lookUp(reference);
          case Group group -> sum(group.getValue());
          default -> throw new IllegalStateException(factor.getOperand().eClass().getName());
        };
    return factor.isNegative() ? value.negated() : value;
  }

  private static Optional<Quantity> unit(Factor factor) {
    return factor.getOperand() instanceof Reference word && !factor.isNegative()
        ? Units.find(word.getName())
        : Optional.empty();
  }

  private Quantity lookUp(Reference reference) {
    String name = reference.getName();
    if (isDefined(name)) {
      return values.get(name).get();
    }
    if (Units.find(name).isPresent()) {
      throw new ScriptFault(Span.of(reference), "loads.unit-without-number", name);
    }
    throw new ScriptFault(
        Span.of(reference), "loads.unknown-name", name, NearestNames.to(name, values.keySet()));
  }

  private static Quantity literal(Literal literal) {
    Quantity number;
    try {
      number = new Quantity(new BigDecimal(literal.getNumber()), Dimension.NONE);
    } catch (NumberFormatException _) {
      throw new ScriptFault(Span.of(literal), "loads.out-of-range");
    }
    representable(number, literal);
    if (literal.getUnit() == null) {
      return number;
    }
    Span word = Span.of(literal, AstPackage.Literals.LITERAL__UNIT);
    Quantity unit =
        Units.find(literal.getUnit())
            .orElseThrow(
                () ->
                    new ScriptFault(
                        word,
                        "loads.unknown-unit",
                        literal.getUnit(),
                        Problems.list(Units.SIMPLE)));
    return representable(number.times(unit), literal);
  }

  static Quantity representable(Quantity value, EObject syntax) {
    if (!value.isRepresentable()) {
      throw new ScriptFault(Span.of(syntax), "loads.out-of-range");
    }
    return value;
  }

  private static String describe(Dimension dimension) {
    return dimension.equals(Dimension.NONE)
        ? Problems.MESSAGES.text("plain-number")
        : Problems.MESSAGES.text("value-in", dimension.unit());
  }
}
