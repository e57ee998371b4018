package org.honegumi.building.working;

import java.math.BigDecimal;
import java.math.MathContext;

/** The units that people read. A figure is always given in N, mm, rad and s. */
public enum Unit {
  NONE("", 1),
  MM("mm", 1),
  M("m", 1e3),
  MM2("mm²", 1),
  M2("m²", 1e6),
  MM3("mm³", 1),
  M3("m³", 1e9),
  MM4("mm⁴", 1),
  N_PER_MM2("N/mm²", 1),
  KN("kN", 1e3),
  KN_M("kN·m", 1e6),
  KN_PER_MM("kN/mm", 1e3),
  KN_PER_M("kN/m", 1),
  KN_PER_M2("kN/m²", 1e-3),
  N_PER_M2("N/m²", 1e-6),
  KN_PER_M3("kN/m³", 1e-6),
  KN_M_PER_RAD("kN·m/rad", 1e6),
  M_PER_S("m/s", 1e3),
  DEGREES("°", Math.PI / 180),
  SECONDS("s", 1);

  private static final MathContext DIGITS = new MathContext(6);

  private final String symbol;
  private final double size;

  Unit(String symbol, double size) {
    this.symbol = symbol;
    this.size = size;
  }

  /** To six digits, such as {@code 4.5 kN/m} or {@code 1.40625e10 mm⁴}. */
  public String show(double value) {
    return (digits(value / size) + " " + symbol).strip();
  }

  private static String digits(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value).replace("Infinity", "∞");
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent < 7 && exponent > -7
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }
}
