package org.honegumi.stb.compare;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.core.Location;
import org.jspecify.annotations.Nullable;

/**
 * One thing that was added, removed or changed.
 *
 * @param label such as {@code Girder 2G1, 2FL, Y1: X1–X2}
 * @param before null if it was added
 * @param after null if it was removed
 * @param changes for an added or a removed load, condition or opening, its values
 */
public record Difference(
    Category category,
    Kind kind,
    String label,
    @Nullable Side before,
    @Nullable Side after,
    List<AttributeChange> changes) {

  /** What happened on the way from the first model to the second. */
  public enum Kind {
    ADDED,
    REMOVED,
    CHANGED;

    public String text() {
      return Comparison.MESSAGES.text(name());
    }
  }

  /** The object in one of the models. For a load or a condition it is the definition. */
  public record Side(EObject object, Location location) {}

  public Difference {
    changes = List.copyOf(changes);
  }
}
