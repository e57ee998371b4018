package org.honegumi.stb.compare;

/** The parts of a model, in the order in which their differences are listed. */
public enum Category {
  COMMON,
  STORY,
  AXIS,
  NODE,
  MEMBER,
  SECTION,
  LOAD,
  CONDITION,
  ANALYSIS_MODEL,
  EXTENSION;

  /** A heading. */
  public String text() {
    return Comparison.MESSAGES.text(name());
  }
}
