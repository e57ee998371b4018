package org.honegumi.drawing;

/** What a shape stands for. Each output gives these their colours and line widths. */
public enum Style {
  GRID,
  GRID_NAME,
  DIMENSION,
  WALL,
  MEMBER,
  SECONDARY_MEMBER,
  /** An element of the analysis model that is no line member, such as a wall element. */
  ANALYSIS_ELEMENT,
  MARK,
  JOINT,
  MOMENT,
  MOMENT_VALUE
}
