package org.honegumi.stb.options;

import java.util.Optional;

/**
 * A value of an option, as its text in a file.
 *
 * @param member empty for the whole building
 */
public record Setting(Option<?> option, String value, Optional<MemberKey> member) {
  /** A member, by its kind and id. */
  public record MemberKey(OptionTarget kind, int id) {}
}
