package org.honegumi.solver;

/** The matrix is singular or indefinite, to working precision. */
public final class LostPivotException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int equation;

  LostPivotException(int equation) {
    super("Lost the pivot of equation " + equation);
    this.equation = equation;
  }

  /** In the caller's numbering. In a singular matrix, some null vector moves this unknown. */
  public int equation() {
    return equation;
  }
}
