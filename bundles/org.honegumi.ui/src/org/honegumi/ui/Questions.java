package org.honegumi.ui;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Questions whose buttons say what they do. */
public final class Questions {
  private Questions() {}

  /** Whether the user chose the action. Enter and Escape both leave things as they are. */
  public static boolean confirm(Shell shell, String title, String message, String action) {
    return ask(shell, title, message, action, 1);
  }

  /** The same for an action that can lose nothing, which Enter then chooses. */
  public static boolean offer(Shell shell, String title, String message, String action) {
    return ask(shell, title, message, action, 0);
  }

  private static boolean ask(
      Shell shell, String title, String message, String action, int defaultButton) {
    return new MessageDialog(
                shell,
                title,
                null,
                message,
                MessageDialog.WARNING,
                defaultButton,
                action,
                Texts.of("button.cancel"))
            .open()
        == 0;
  }
}
