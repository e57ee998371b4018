package org.honegumi.ui.app;

import java.io.IOException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.honegumi.ui.Texts;

/** Runs the workbench on a workspace that no other instance is using. */
public final class Application implements IApplication {
  private static final Integer EXIT_FAILED = 1;

  @Override
  public Object start(IApplicationContext context) {
    Display.setAppName("Honegumi");
    Display display = PlatformUI.createDisplay();
    try {
      if (!lockWorkspace()) {
        String folder = Platform.getInstanceLocation().getURL().getPath();
        MessageDialog.openError(null, "Honegumi", Texts.of("workspace.locked", folder));
        return EXIT_FAILED;
      }
      int code = PlatformUI.createAndRunWorkbench(display, new HonegumiAdvisor());
      return code == PlatformUI.RETURN_OK ? EXIT_OK : EXIT_FAILED;
    } finally {
      display.dispose();
    }
  }

  private static boolean lockWorkspace() {
    try {
      // Asking for the URL settles the default location when no -data was given.
      return Platform.getInstanceLocation().getURL() != null
          && Platform.getInstanceLocation().lock();
    } catch (IOException _) {
      return false;
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
