package org.honegumi.ui;

import org.honegumi.core.Messages;

/** The workbench's texts, in the user's language. */
public final class Texts {
  private static final Messages MESSAGES = Messages.of(Texts.class);

  private Texts() {}

  public static String of(String key, Object... arguments) {
    return MESSAGES.text(key, arguments);
  }
}
