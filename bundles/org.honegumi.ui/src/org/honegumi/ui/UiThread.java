package org.honegumi.ui;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Hands a background job's outcome to the UI thread. */
public final class UiThread {
  private UiThread() {}

  /** Does nothing once the workbench is closing. */
  public static void later(Runnable work) {
    if (PlatformUI.isWorkbenchRunning()) {
      Display display = PlatformUI.getWorkbench().getDisplay();
      if (!display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (!PlatformUI.getWorkbench().isClosing()) {
                work.run();
              }
            });
      }
    }
  }
}
