package org.honegumi.design;

/** Dimensions that describe no real shape. */
public final class ImpossibleShapeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** What is wrong, for a message in the user's language. */
  public enum Fault {
    /** A size is zero, negative or not a number. */
    SIZE,
    /** The plates fill the shape or overlap. */
    THICKNESS,
    /** A fillet or a corner does not fit. */
    RADIUS
  }

  private final Fault fault;

  private ImpossibleShapeException(Fault fault) {
    super(fault.name());
    this.fault = fault;
  }

  public Fault fault() {
    return fault;
  }

  static void require(boolean holds, Fault otherwise) {
    if (!holds) {
      throw new ImpossibleShapeException(otherwise);
    }
  }

  static void requirePositive(double... sizes) {
    for (double size : sizes) {
      require(size > 0 && Double.isFinite(size), Fault.SIZE);
    }
  }
}
