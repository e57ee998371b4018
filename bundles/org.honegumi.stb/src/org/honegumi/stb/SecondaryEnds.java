package org.honegumi.stb;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbExtObject;
import org.honegumi.stb.model.StbExtProperty;
import org.honegumi.stb.versions.SecondaryConditions;

/**
 * A snapshot of the end conditions of beams, posts and braces. Version 2.0 has them as attributes;
 * 2.1 has no place for them, so the model holds them in an extension.
 */
public final class SecondaryEnds {
  private record Key(String element, int id, End end) {}

  private final Map<Key, Boolean> pinned = new HashMap<>();

  private SecondaryEnds() {}

  public static SecondaryEnds of(StBridge root) {
    SecondaryEnds ends = new SecondaryEnds();
    for (StbExtObject member : OwnExtensions.objectsOf(root, SecondaryConditions.IDENTIFIER)) {
      for (StbExtProperty property : member.getStbExtProperty()) {
        End end =
            switch (String.valueOf(property.getKey())) {
              case "condition_start", "condition_bottom" -> End.START;
              case "condition_end", "condition_top" -> End.END;
              default -> null;
            };
        String condition = String.valueOf(property.getValue()).strip().toUpperCase(Locale.ROOT);
        if (end != null && (condition.equals("PIN") || condition.equals("FIX"))) {
          ends.pinned.put(
              new Key(member.getObjectName(), member.getIdObject(), end), condition.equals("PIN"));
        }
      }
    }
    return ends;
  }

  /** For one question. Each call takes a snapshot, so keep one from {@link #of} for many. */
  public static Optional<Boolean> isPinned(StBridge root, Identified member, End end) {
    return of(root).isPinned(member, end);
  }

  /** Empty where the file does not say. */
  public Optional<Boolean> isPinned(Identified member, End end) {
    return Optional.ofNullable(
        pinned.get(new Key(StbNames.elementName(member), member.getId(), end)));
  }
}
