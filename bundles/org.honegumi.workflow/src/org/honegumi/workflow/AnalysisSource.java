package org.honegumi.workflow;

/** Which analysis model to solve. */
public enum AnalysisSource {
  /** The file's own, where it has one and no script is given. */
  AUTOMATIC,
  /** One built anew from the building. */
  REBUILD
}
