package org.honegumi.core;

/**
 * The place that a diagnostic speaks of.
 *
 * @param file the path as the user gave it
 * @param line counted from 1, or 0 for the file as a whole
 * @param element such as {@code StbGirder 12}, or empty
 */
public record Location(String file, int line, String element) {
  /** The whole of a file. */
  public static Location of(String file) {
    return new Location(file, 0, "");
  }
}
