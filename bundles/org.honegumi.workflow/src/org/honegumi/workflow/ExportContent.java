package org.honegumi.workflow;

/** What an exported file holds beside the loads of a script. */
public enum ExportContent {
  MODEL,
  WITH_ANALYSIS_MODEL
}
