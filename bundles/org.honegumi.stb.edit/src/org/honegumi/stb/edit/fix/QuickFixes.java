package org.honegumi.stb.edit.fix;

import java.util.List;
import org.honegumi.core.Messages;

/** The fixes that need to know nothing but the file format. */
public final class QuickFixes {
  /** The gentler come first, and deleting last. */
  public static final List<QuickFix> ALL =
      List.of(
          new NewId(),
          new NewGuid(),
          new ChooseTarget(),
          new ChooseShape(),
          new DropDanglingIds(),
          new LeaveOut(),
          new DropBlank(),
          new EnterValue(),
          new DeleteElement());

  static final Messages MESSAGES = Messages.of(QuickFixes.class);

  private QuickFixes() {}
}
