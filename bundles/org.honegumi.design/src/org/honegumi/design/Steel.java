package org.honegumi.design;

/** Structural steel. Its stiffness and weight do not depend on the grade. */
public final class Steel {
  /** N/mm². */
  public static final double E = 205_000;

  /** N/mm². */
  public static final double G = 79_000;

  /** 77 kN/m³, in N/mm³. */
  public static final double UNIT_WEIGHT = 77e-6;

  private Steel() {}
}
