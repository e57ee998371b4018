package org.honegumi.building.load;

/** Which allowable stresses a combination is checked against. */
public enum Duration {
  LONG_TERM,
  SHORT_TERM,
  /** A combination of the user's, or one for secondary beams alone. It joins no envelope. */
  UNSTATED
}
