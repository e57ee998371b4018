package org.honegumi.stb.compare;

import java.util.List;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.Messages;
import org.honegumi.stb.StbDocument;

/**
 * What differs in meaning between two models.
 *
 * @param differences by category, and within one in the first file's order, additions last
 */
public record Comparison(List<Difference> differences) {
  static final Messages MESSAGES = Messages.of(Comparison.class);

  public Comparison {
    differences = List.copyOf(differences);
  }

  /**
   * Changes neither document.
   *
   * @throws IllegalArgumentException if an edit has left a value that no file can hold, such as NaN
   */
  public static Comparison of(StbDocument before, StbDocument after) {
    try {
      return new Comparison(new ModelComparer(before, after).differences());
    } catch (InvalidInputException failure) {
      // Callers take that exception for errors that they have been given already.
      throw new IllegalArgumentException(failure.getMessage(), failure);
    }
  }

  /** The closing count. */
  public String summary() {
    return differences.isEmpty()
        ? MESSAGES.text("same")
        : MESSAGES.text(
            "summary",
            count(Difference.Kind.ADDED),
            count(Difference.Kind.REMOVED),
            count(Difference.Kind.CHANGED));
  }

  private long count(Difference.Kind kind) {
    return differences.stream().filter(difference -> difference.kind() == kind).count();
  }
}
