package org.honegumi.loads.quantity;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A value in N and mm. It is decimal, so that 0.8 kN/m2 is written to a file as 0.0008 and not as a
 * neighbour of it.
 */
public record Quantity(BigDecimal value, Dimension dimension) {
  private static final MathContext DIGITS = MathContext.DECIMAL128;
  private static final int HIGHEST_POWER = 12;

  public static final Quantity ONE = new Quantity(BigDecimal.ONE, Dimension.NONE);

  /** The caller has checked that the dimensions agree. */
  public Quantity plus(Quantity other) {
    return new Quantity(value.add(other.value, DIGITS), dimension);
  }

  public Quantity negated() {
    return new Quantity(value.negate(), dimension);
  }

  public Quantity times(Quantity other) {
    return new Quantity(value.multiply(other.value, DIGITS), dimension.times(other.dimension));
  }

  /** The caller has checked that {@code other} is not zero. */
  public Quantity over(Quantity other) {
    return new Quantity(value.divide(other.value, DIGITS), dimension.over(other.dimension));
  }

  public boolean isZero() {
    return value.signum() == 0;
  }

  /** Whether it becomes a double without turning infinite or zero, in powers that mean anything. */
  public boolean isRepresentable() {
    double nearest = value.doubleValue();
    return Double.isFinite(nearest)
        && (nearest != 0 || isZero())
        && Math.max(Math.abs(dimension.force()), Math.abs(dimension.length())) <= HIGHEST_POWER;
  }
}
